import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

export const COMMAND = 'build/cli/antidim.js';

export function antidim(args, input = '') {
  const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  return spawnSync(process.execPath, [COMMAND, ...words], { input, encoding: 'utf8', maxBuffer: 1 << 28 });
}

export function json(args, input) {
  const { status, stdout, stderr } = antidim(`${args} --json`, input);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Runs the file itself, as a shell does, so it must be executable. */
export async function startServing(...options) {
  const server = spawn(COMMAND, ['serve', '--port', '0', ...options]);
  const printed = [];
  server.stdout.on('data', (chunk) => printed.push(chunk));
  const [line] = await once(server.stdout, 'data');
  return {
    address: String(line).match(/http:\S+/)[0],
    printed: () => String(Buffer.concat(printed)),
    stop: () => server.kill(),
  };
}
