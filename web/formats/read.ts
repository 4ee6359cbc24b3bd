import type { Saved } from '../model/document';
import { InputError } from '../model/errors';
import type { Network } from '../model/network';
import { isDeckText, isSavedText, readSaved } from '../model/saved';
import { FORMAT_LABELS, type FormatName, isFormatName } from './format-names';
import { NetworkBuilder } from './network/network-builder';
import type { Interpretation, Reader } from './network/reader';
import { doubtAbout } from './network/sense';
import { type Tidied, type Tidying, tidy } from './network/tidy';
import { unpack } from './packed/unpack';
import type { Sheet } from './packed/workbook';
import { READER_OF_FORMAT, readByContent } from './readers';
import { recognise } from './recognise';
import type { ColumnChoice } from './table/guess/assign-roles';
import { addNodeTable, isNodeTable } from './table/node-table';
import { columnReader } from './table/read-table';
import { type Grid, UnclearTable } from './table/roles';
import { type Decoded, decodeText, requireSizeWithinLimit } from './text/decode';
import { excerpt } from './text/phrases';

export interface Reading {
  network: Network;
  format: string;
  /** How the input was read: "CSV with a header; 2 loops and 5 repeats dropped; direction ignored". */
  summary: string;
  /** The other plausible readings of this input. */
  alternatives: readonly { format: string; label: string }[];
  /** For an Antidim document: all that it holds. */
  saved?: Saved;
  /** Why the reading may be wrong. It is part of the summary too. */
  doubt?: string | undefined;
  /** For a table: its first rows and their roles, and what tidying would change. */
  table?: (Grid & Pick<Tidied, 'spellings' | 'oneWayLinks'>) | undefined;
}

export type Content = string | Uint8Array;

/** What the user has settled about a table. */
export interface TableChoices extends ColumnChoice, Tidying {
  readonly hasHeader?: boolean | undefined;
}

/** Reads `input` as `format`, or as what its content shows it to be. Throws InputError and nothing else. */
export function readNetwork(input: Content | readonly Content[], format?: string, choices: TableChoices = {}): Reading {
  if (typeof input !== 'string' && !('byteLength' in input)) return readPair(input, format, choices);
  requireSizeWithinLimit(input);
  const sheetNumber = Number(/^sheet-([1-9]\d*)$/.exec(format ?? '')?.[1]) || undefined;
  const name = sheetNumber ? 'xlsx' : format;
  if (name !== undefined && !isFormatName(name)) {
    throw new InputError(`Unknown format ${excerpt(name)}. Choose from ${Object.keys(FORMAT_LABELS).join(', ')}.`);
  }
  const unpacked = unpack(input, sheetNumber);
  if ('sheet' in unpacked) return readSheet(unpacked.sheet, name ?? 'xlsx', format ?? 'xlsx', choices);
  if (name === 'xlsx') throw new InputError('This is not an xlsx workbook.');
  if ('pair' in unpacked) return readPair(unpacked.pair, format, choices);
  const { text, notes } = decodeText(unpacked.content);
  return readText({ text, notes: [...notes, ...unpacked.notes] }, name, choices);
}

/** A table of nodes and a table of links, in either order. */
function readPair(files: readonly Content[], format: string | undefined, choices: TableChoices): Reading {
  const tables = files.slice(0, 3).map((file) => {
    requireSizeWithinLimit(file);
    const unpacked = unpack(file);
    return 'sheet' in unpacked ? unpacked.sheet : decodeText('content' in unpacked ? unpacked.content : file);
  });
  const nodes = tables.find(({ text }) => isNodeTable(text));
  const links = tables.find((table) => table !== nodes);
  if (!nodes || !links || files.length > 2) {
    const pair = 'a table of links and a table of nodes, headed “Id” or “Name”';
    throw new InputError(`Files open together only if they are ${pair}. Open one file, out of any zip archive.`);
  }
  return readText({ ...links, nodes: nodes.text }, format && isFormatName(format) ? format : undefined, choices);
}

function readSheet(source: Sheet, name: FormatName, format: string, choices: TableChoices): Reading {
  const { summary, alternatives, ...reading } = readText(source, name, choices);
  const sheets = source.others.map((sheet) => ({
    format: `sheet-${sheet.number}`,
    label: `Sheet ${excerpt(sheet.name)}`,
  }));
  return {
    ...reading,
    format,
    summary: `Excel workbook: ${summary.replace(/^Tab-separated e/, 'E')}`,
    // Any other name would go back to the likeliest sheet.
    alternatives: format === name ? [...alternatives, ...sheets] : sheets,
  };
}

function readText(
  source: Decoded & { nodes?: string | undefined },
  format: FormatName | undefined,
  choices: TableChoices,
): Reading {
  const { text, nodes } = source;
  if (text.trim() === '') throw new InputError('The input is empty.');
  if (isDeckText(text)) throw new InputError('This is a deck, not a network. Open its file on the page.');
  if ((format === undefined || format === 'json') && isSavedText(text)) {
    const saved = readSaved(text);
    return { network: saved.doc.network, format: 'json', summary: 'Antidim document', alternatives: [], saved };
  }
  const builder = new NetworkBuilder(format === 'ids' ? 'ids' : 'labels');
  const isAssigned = (choices.columns ?? choices.roles) !== undefined;
  const kind = isAssigned ? recognise(text) : undefined;
  if (kind && kind !== 'strict edge list')
    throw new InputError(`Only a table has columns, and this looks like ${kind}.`);
  const byFormat = format ? READER_OF_FORMAT[format] : readByContent;
  const interpretation = interpret(
    isAssigned ? columnReader(choices, choices.hasHeader, format) : byFormat,
    text,
    builder,
  );
  const nodeNotes = nodes === undefined ? [] : [addNodeTable(nodes, builder)];
  const { network, notes, hasRepeatedLabels } = builder.finish();
  const { grid, description } = interpretation;
  const doubt = doubtAbout(network.names);
  // Where a format or a header declares the names, odd ones are the user's own.
  const isGuess = !isAssigned && (format === undefined || format === 'xlsx');
  if (doubt?.isGrave && grid && isGuess && (grid.isDoubtful || !grid.hasHeader)) {
    const advice = 'Say which columns hold the people, or choose the format “edges” to keep such names.';
    throw new UnclearTable(`This does not read as a network: ${doubt.text}. ${advice}`, grid);
  }
  const tidied = grid && tidy(network, (edge) => builder.isMutual(edge), choices);
  const warning =
    doubt && (grid || /^(edges|adjacency|python)$/.test(interpretation.format))
      ? [`check the reading: ${doubt.text}`]
      : [];
  const kept = notes.filter(
    (note) => !(choices.mergeNames && /two nodes$/.test(note)) && !(choices.mutualOnly && /^one-way/.test(note)),
  );
  const alternatives: FormatName[] = [...interpretation.alternatives, ...(hasRepeatedLabels ? (['ids'] as const) : [])];
  return {
    network: tidied?.network ?? network,
    format: format === 'ids' ? format : interpretation.format,
    summary: [
      description,
      ...kept,
      ...interpretation.notes,
      ...nodeNotes,
      ...(tidied?.notes ?? []),
      ...source.notes,
      ...warning,
    ].join('; '),
    alternatives: alternatives.map((other) => ({ format: other, label: FORMAT_LABELS[other] })),
    ...(tidied && {
      doubt: doubt?.text,
      table: { ...grid, spellings: tidied.spellings, oneWayLinks: tidied.oneWayLinks },
    }),
  };
}

function interpret(read: Reader, text: string, builder: NetworkBuilder): Interpretation {
  try {
    return read(text, builder);
  } catch (error) {
    // A pattern runs out of stack on one word of many megabytes.
    throw error instanceof RangeError ? new InputError('A name or a number in the input is too long to read.') : error;
  }
}
