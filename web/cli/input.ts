import { createReadStream } from 'node:fs';
import { loadEngine } from '../engine/engine';
import { type Engine, type GraphRequest, toGraph } from '../engine/types';
import { READ_FORMATS } from '../formats/format-names';
import { readNetwork } from '../formats/read';
import { InputError, messageOf } from '../model/errors';
import { LIMITS } from '../model/limits';
import { keepNodes, type Network, requireTwoNodes } from '../model/network';
import { counted } from '../model/words';
import { type Options, oneOf } from './arguments';
import { note, showProgress } from './output';

export interface Input {
  readonly engine: Engine;
  readonly network: Network;
  readonly components: number;
  /** The part of an engine request that all commands share. */
  readonly request: GraphRequest;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk as Buffer);
      size += (chunk as Buffer).length;
      if (size > LIMITS.bytes) throw new Error(`it is over the limit of ${LIMITS.bytes / 1e6} MB`);
    }
  } catch (error) {
    const cause = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot read ${file === '-' ? 'the input' : file}: ${cause}.`);
  }
  return Buffer.concat(chunks);
}

export async function loadInput(file: string, options: Options): Promise<Input> {
  const formats = READ_FORMATS.map(({ format }) => format);
  const format = options.format === undefined ? undefined : oneOf('format', options.format, formats);
  const reading = readNetwork(await readBytes(file), format);
  note(`Read as: ${reading.summary}.`);
  const engine = await loadEngine();
  let { network } = reading;
  let parts = engine.components({ graph: toGraph(network) });
  if (parts.length > 1 && options['largest-component']) {
    parts = parts.slice(0, 1);
    network = keepNodes(network, parts[0] ?? []);
    note(`Kept the largest component: ${network.names.length} of ${counted(reading.network.names.length, 'node')}.`);
  } else if (parts.length > 1) {
    note(`${parts.length} components: "unreachable" counts as a distance. --largest-component keeps the largest.`);
  }
  requireTwoNodes(network);
  return { engine, network, components: parts.length, request: { graph: toGraph(network), onProgress: showProgress } };
}
