import { createReadStream } from 'node:fs';
import { type Engine, loadEngine } from '../engine/engine';
import { DEFAULT_TIME_LIMIT, type GraphRequest, toGraph } from '../engine/types';
import { READ_FORMATS } from '../formats/format-names';
import { readNetwork } from '../formats/read';
import { InputError, messageOf } from '../model/errors';
import { LIMITS } from '../model/limits';
import { keepNodes, type Network } from '../model/network';
import { counted } from '../model/words';
import { type Options, oneOf, seconds } from './arguments';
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
  const { format } = options;
  if (format !== undefined && !/^sheet-\d+$/.test(format)) oneOf('format', format, [...formats, 'sheet-N']);
  const knowledge = oneOf('knowledge', options.knowledge ?? 'distance', ['distance', 'adjacency']);
  const timeLimit = seconds('time-limit', options['time-limit'] ?? String(DEFAULT_TIME_LIMIT));
  const reading = readNetwork(await readBytes(file), format);
  note(`Read as: ${reading.summary}.`);
  if (reading.alternatives.length > 0) {
    note(`Other readings: ${reading.alternatives.map((other) => `--format ${other.format}`).join(', ')}.`);
  }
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
  const request = { graph: toGraph(network, knowledge), timeLimit, onProgress: showProgress };
  return { engine, network, components: parts.length, request };
}
