import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { renderUnicodeCompact } from 'uqr';
import { verbatim } from '../i18n/translate';
import { InputError, messageOf } from '../model/errors';
import { type Options, wholeNumber } from './arguments';
import { note, print } from './output';

const DEFAULT_PORT = 8642;
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** The whole site by URL path. Requests are looked up here and never touch the file system. */
function readSite(folder: string): Map<string, Buffer> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, readFileSync(path)]));
}

/** This computer's IPv4 addresses on its networks. */
function roomAddresses(): string[] {
  const addresses = Object.values(networkInterfaces()).flatMap(
    (entries) => entries?.filter(({ family, internal }) => family === 'IPv4' && !internal) ?? [],
  );
  if (addresses.length === 0)
    throw new InputError(verbatim('This computer is on no network. Connect it, or name an address after --host.'));
  return addresses.map(({ address }) => address);
}

function announce(host: string, port: number, forRoom: boolean): void {
  const hosts = ['0.0.0.0', '::'].includes(host) ? roomAddresses() : [host];
  const [first = '', ...others] = hosts.map((name) => `http://${name.includes(':') ? `[${name}]` : name}:${port}/`);
  print(`Antidim is at ${first} (Ctrl+C stops it)`, ...others.map((other) => `and at ${other}`));
  if (!forRoom) return;
  print('Open that address yourself too, so that the links you share lead there.');
  // White on black whatever the terminal's colours, since scanners expect dark squares on a light ground.
  const colours = process.stdout.isTTY ? ['\u001b[97;40m', '\u001b[0m'] : ['', ''];
  for (const line of renderUnicodeCompact(first, { border: 2 }).split('\n'))
    process.stdout.write(`${colours[0]}${line}${colours[1]}\n`);
}

function listen(server: Server, host: string, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once('error', reject).listen(port, host, resolve));
}

export async function serve(options: Options): Promise<void> {
  const port = options.port === undefined ? DEFAULT_PORT : wholeNumber('port', options.port, 0, 65_535);
  const host = options.host === undefined ? '127.0.0.1' : options.host || '0.0.0.0';
  const site = readSite(fileURLToPath(new URL(/* @vite-ignore */ '../../dist', import.meta.url)));
  const server = createServer((request, response) => {
    const path = (request.url ?? '/').replace(/\?.*/, '').replace(/\/$/, '/index.html');
    const body = site.get(path);
    if (!body) {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
      return;
    }
    const zipped = /\bgzip\b/.test(String(request.headers['accept-encoding']));
    response.writeHead(200, {
      'Content-Type': `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      Vary: 'Accept-Encoding',
      ...(zipped && { 'Content-Encoding': 'gzip' }),
    });
    response.end(zipped ? gzipSync(body) : body);
  });
  try {
    await listen(server, host, port).catch((error: NodeJS.ErrnoException) => {
      if (options.port !== undefined || error.code !== 'EADDRINUSE') throw error;
      note(
        `Port ${port} is in use, perhaps by Antidim, so another is taken. Browsers keep work by address: what you saved at port ${port} will not appear here.`,
      );
      return listen(server, host, 0);
    });
  } catch (error) {
    if (['EADDRNOTAVAIL', 'ENOTFOUND', 'EAI_AGAIN'].includes((error as NodeJS.ErrnoException).code ?? '')) {
      throw new InputError(
        verbatim(`“${host}” is not an address of this computer. Use --host alone for all of its addresses.`),
      );
    }
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new InputError(verbatim(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`));
  }
  announce(host, (server.address() as AddressInfo).port, options.host !== undefined);
}
