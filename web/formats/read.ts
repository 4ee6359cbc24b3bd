import { msg } from '@lingui/core/macro';
import type { Message } from '../i18n/translate';
import type { Saved } from '../model/document';
import { InputError } from '../model/errors';
import type { Network } from '../model/network';
import { isDeckText, isSavedText, readSaved } from '../model/saved';
import { chooseReading, type Source } from './choose';
import { doubtsAbout } from './doubts/doubts';
import { FORMAT_LABELS, FORMAT_NAMES, type FormatName, isFormatName } from './format-names';
import type { Interpretation, Note, Remark } from './network/reader';
import { type Findings, type Tidying, tidy } from './network/tidy';
import { unpack } from './packed/unpack';
import type { Sheet } from './packed/workbook';
import { SEPARATORS } from './table/detect/separators';
import { isNodeTable } from './table/node-table';
import { type ColumnChoice, type Preview, UnclearTable } from './table/roles';
import { decodeText, requireSizeWithinLimit } from './text/decode';
import { excerpt, semicolonList } from './text/phrases';

export interface ReadRequest {
  readonly input: Content | readonly Content[];
  readonly format?: string | undefined;
  readonly choices?: TableChoices | undefined;
  /** A WHATWG label, such as "gbk". */
  readonly encoding?: string | undefined;
}

export interface Reading {
  network: Network;
  format: string;
  /** How the input was read: "CSV with a header; 2 loops and 5 repeats dropped; direction ignored". */
  summary: Message;
  /** The items of the summary that say what was guessed or left out. */
  notes: readonly Remark[];
  /** The other plausible readings of this input. To get one, merge its `request` into the request for this one. */
  alternatives: readonly { label: Message; request: Partial<ReadRequest> }[];
  /** For an Antidim document: all that it holds. */
  saved?: Saved;
  /** Sentences that say why the reading may be wrong. If there is any doubt, the page asks before it opens the network. */
  doubts: readonly Message[];
  /** The encoding that was used, if the input was bytes of text. */
  encoding?: string | undefined;
  /** For a table: its first rows and their roles, and what tidying would change. */
  table?: (Preview & Findings) | undefined;
}

export type Content = string | Uint8Array;

/** What the user has settled about a table. */
export interface TableChoices extends ColumnChoice, Tidying {
  /** Of a workbook, from 1. */
  readonly sheet?: number | undefined;
}

/** Reads `input` as `format`, or as what its content shows it to be. Throws InputError and nothing else. */
export function readNetwork(
  input: Content | readonly Content[],
  format?: string,
  choices: TableChoices = {},
  encoding?: string,
): Reading {
  if (typeof input !== 'string' && !('byteLength' in input)) return readPair(input, format, choices, encoding);
  requireSizeWithinLimit(input);
  const sheetNumber = Number(/^sheet-([1-9]\d*)$/.exec(format ?? '')?.[1]) || undefined;
  const name = sheetNumber ? 'xlsx' : format;
  if (name !== undefined && !isFormatName(name)) {
    throw new InputError(
      msg`Unknown format ${{ format: excerpt(name) }}. Choose from ${{ formats: FORMAT_NAMES.join(', ') }}.`,
    );
  }
  const unpacked = unpack(input, choices.sheet ?? sheetNumber);
  if ('sheet' in unpacked) return readSheet(unpacked.sheet, name ?? 'xlsx', format ?? 'xlsx', choices);
  if (name === 'xlsx') throw new InputError(msg`This is not an xlsx workbook.`);
  if ('pair' in unpacked) return readPair(unpacked.pair, format, choices, encoding, unpacked.notes);
  const decoded = decodeText(unpacked.content, encoding);
  return readText({ ...decoded, notes: [...decoded.notes, ...unpacked.notes] }, name, choices);
}

/** A table of nodes and a table of links, in either order. */
function readPair(
  files: readonly Content[],
  format: string | undefined,
  choices: TableChoices,
  encoding?: string,
  notes: readonly Note[] = [],
): Reading {
  const tables = files.slice(0, 3).map((file) => {
    requireSizeWithinLimit(file);
    const unpacked = unpack(file);
    return 'sheet' in unpacked ? unpacked.sheet : decodeText('content' in unpacked ? unpacked.content : file, encoding);
  });
  const nodes = tables.find(({ text }) => isNodeTable(text));
  const links = tables.find((table) => table !== nodes);
  if (!nodes || !links || files.length > 2) {
    throw new InputError(
      msg`Files open together only if they are a table of links and a table of nodes, headed “Id” or “Name”. Otherwise, open one file. If it is in a zip archive, unpack it first.`,
    );
  }
  return readText(
    { ...links, nodes: nodes.text, notes: [...links.notes, ...notes] },
    format && isFormatName(format) ? format : undefined,
    choices,
  );
}

function readSheet(source: Sheet, name: FormatName, format: string, choices: TableChoices): Reading {
  const { sheets } = source;
  const others = Object.entries(sheets.names)
    .filter(([number]) => Number(number) !== sheets.shown)
    .map(([number, title]) => ({
      request: { format: `sheet-${number}` },
      label: msg`Sheet ${{ name: excerpt(title) }}`,
    }));
  try {
    const { summary, alternatives, table, ...reading } = readText({ ...source, isSheet: true }, name, choices);
    return {
      ...reading,
      format,
      summary: msg`Excel workbook: ${summary}`,
      // Choosing another format would read the default sheet again, so a chosen sheet offers only the other sheets.
      alternatives: format === name ? [...alternatives, ...others] : others,
      table: table && { ...table, sheets },
    };
  } catch (error) {
    if (error instanceof UnclearTable) error.table = { ...error.table, sheets };
    throw error;
  }
}

function readText(
  source: Source & { notes: readonly Note[]; doubts?: readonly Note[]; isSheet?: true; encoding?: string },
  asked: FormatName | undefined,
  choices: TableChoices,
): Reading {
  const { text, encoding } = source;
  if (text.trim() === '') throw new InputError(msg`The input is empty.`);
  if (isDeckText(text)) throw new InputError(msg`This is a deck, not a network. Open its file on the page.`);
  if ((asked === undefined || asked === 'json') && isSavedText(text)) {
    const saved = readSaved(text);
    return {
      network: saved.doc.network,
      format: 'json',
      summary: msg`Antidim document`,
      notes: [],
      alternatives: [],
      doubts: [],
      encoding,
      saved,
    };
  }
  const reading = withinStack(() => chooseReading(source, asked, choices));
  const { network, builder, table, format } = reading;
  const tidied = table && tidy(network, builder, choices);
  const isOutdated = ({ kind }: Remark) =>
    (choices.mergeNames && kind === 'lookalikes') || (choices.mutualOnly && kind === 'one-way');
  const notes = [...reading.notes, ...(tidied?.notes ?? []), ...source.notes].flatMap((note) =>
    note && !isOutdated(note) ? note : [],
  );
  const facts = { isTable: table !== undefined, isGuessedEncoding: encoding === 'windows-1252' };
  const doubts = [
    ...(source.doubts ?? []),
    ...reading.doubts,
    ...doubtsAbout(tidied?.network ?? network, facts),
  ].flatMap((doubt) => doubt || []);
  return {
    network: tidied?.network ?? network,
    format: asked === 'ids' || asked === 'verbatim' ? asked : format,
    summary: semicolonList([describeFormat(reading, source.isSheet), ...notes]),
    notes,
    alternatives: [...new Set(reading.alternatives)].map((other) => ({
      request: { format: other },
      label: FORMAT_LABELS[other],
    })),
    doubts,
    encoding,
    table: tidied && { ...table, ...tidied.findings },
  };
}

function describeFormat({ format: name, description, firstRow }: Interpretation, isSheet = false): Message {
  // The tabs between a sheet's cells are ours, so they mean nothing to the user.
  const hasOwnTabs = isSheet && description === SEPARATORS.tabs.description;
  const format = hasOwnTabs ? FORMAT_LABELS.edges : (description ?? FORMAT_LABELS[name]);
  if (firstRow === 'header') return msg`${format} with a header`;
  return firstRow === 'counts' ? msg`${format} with an “n m” first line` : format;
}

function withinStack<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    // A pattern runs out of stack on one word of many megabytes.
    throw error instanceof RangeError
      ? new InputError(msg`A name or a number in the input is too long to read.`)
      : error;
  }
}
