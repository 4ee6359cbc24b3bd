import { createReadStream } from 'node:fs';
import { DEFAULT_TIME_LIMIT, toGraph } from '../engine/types';
import { FORMAT_NAMES } from '../formats/format-names';
import { type Reading, readNetwork } from '../formats/read';
import { columnsUsed, UnclearTable } from '../formats/table/roles';
import { decoderFor } from '../formats/text/decode';
import { translate, verbatim } from '../i18n/translate';
import type * as Api from '../library/api';
import { client } from '../library/ask';
import { InputError, messageOf, unlessRefused } from '../model/errors';
import { LIMITS } from '../model/limits';
import { KINDS_OF_KNOWLEDGE, type Knowledge, keepNodes, type Network } from '../model/network';
import { decimal, type Options, oneOf, UsageError } from './arguments';
import { counted } from './english';
import { note, showProgress } from './output';

export interface Input {
  readonly network: Network;
  /** The library's options that all commands share. */
  readonly shared: Api.Options;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file);
  } catch (error) {
    throw unreadable(file, FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error));
  }
}

function unreadable(file: string, cause: string): InputError {
  return new InputError(verbatim(`Cannot read ${file === '-' ? 'the input' : file}: ${cause}.`));
}

async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LIMITS.bytes) throw unreadable(file, `it is over the limit of ${LIMITS.bytes / 1e6} MB`);
  }
  return Buffer.concat(chunks);
}

async function readFiles(file: string, { format, columns: list, nodes, encoding }: Options): Promise<Reading> {
  const columns = list?.match(/"[^"]*"|[^,]+/g)?.map((name) => name.trim().replace(/^"(.*)"$/, '$1'));
  if (list !== undefined && (columns?.length ?? 0) < 2) {
    throw new UsageError('--columns needs at least two columns, as in --columns 2,3 or --columns Name,Friends.');
  }
  const bytes = await readBytes(file);
  try {
    return readNetwork(nodes === undefined ? bytes : [await readBytes(nodes), bytes], format, { columns }, encoding);
  } catch (error) {
    throw error instanceof UnclearTable
      ? new InputError(verbatim(`${error.message} --columns FROM,TO chooses columns.`))
      : error;
  }
}

function noteColumns({ table, notes, doubts }: Reading): void {
  if (!table || table.shape === 'matrix') return;
  const used = columnsUsed(table.roles, (table.hasHeader && table.rows[0]) || []);
  const isInSummary = notes.some(({ kind }) => kind === 'columns');
  if (table.roles.length > 2 && table.shape === 'columns' && !isInSummary) note(`Columns: ${translate(used)}.`);
  if (table.isSurvey || doubts.length > 0) note('--columns FROM,TO chooses other columns.');
}

export function searchSettings(options: Options): { knowledge: Knowledge; timeLimit: number } {
  return {
    knowledge: oneOf('knowledge', options.knowledge ?? 'distance', KINDS_OF_KNOWLEDGE),
    timeLimit: decimal('time-limit', options['time-limit'] ?? String(DEFAULT_TIME_LIMIT), 'a number of seconds'),
  };
}

export async function loadInput(file: string, options: Options): Promise<Input> {
  const { format } = options;
  if (format !== undefined && !/^sheet-\d+$/.test(format)) oneOf('format', format, [...FORMAT_NAMES, 'sheet-N']);
  if (options.encoding !== undefined && !unlessRefused(() => decoderFor(options.encoding ?? '')))
    throw new UsageError(`--encoding cannot be “${options.encoding}”. Use a name such as gbk or windows-1251.`);
  const settings = searchSettings(options);
  const reading = await readFiles(file, options);
  note(`Read as: ${translate(reading.summary)}.`);
  noteColumns(reading);
  if (reading.alternatives.length > 0) {
    note(`Other readings: ${reading.alternatives.map((other) => `--format ${other.request.format}`).join(', ')}.`);
  }
  for (const doubt of reading.doubts) note(`Doubt: ${translate(doubt)}`);
  if (options.strict && reading.doubts.length > 0)
    throw new InputError(verbatim('The reading is in doubt, and --strict was given.'));
  let { network } = reading;
  const parts = await client()('components', { graph: toGraph(network) });
  if (parts.length > 1 && options['largest-component']) {
    network = keepNodes(network, parts[0] ?? []);
    note(`Kept the largest component: ${network.names.length} of ${counted(reading.network.names.length, 'node')}.`);
  } else if (parts.length > 1) {
    note(`${parts.length} components: "unreachable" counts as a distance. --largest-component keeps the largest.`);
  }
  return { network, shared: { ...settings, onProgress: showProgress } };
}
