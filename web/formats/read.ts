import type { Saved } from '../model/document';
import { InputError } from '../model/errors';
import type { Network } from '../model/network';
import { isDeckText, isSavedText, readSaved } from '../model/saved';
import { decodeText, requireSizeWithinLimit } from './decode';
import { FORMAT_LABELS, type FormatName, isFormatName } from './format-names';
import { NetworkBuilder } from './network-builder';
import { unpack } from './packed/unpack';
import type { Sheet } from './packed/workbook';
import { excerpt } from './phrases';
import type { Interpretation, Reader } from './reader';
import { READER_OF_FORMAT, readByContent } from './readers';

export interface Reading {
  network: Network;
  format: string;
  /** How the input was read: "CSV with a header; 2 loops and 5 repeats dropped; direction ignored". */
  summary: string;
  /** The other plausible readings of this input. */
  alternatives: readonly { format: string; label: string }[];
  /** For an Antidim document: all that it holds. */
  saved?: Saved;
}

/** Reads `input` as `format`, or as what its content shows it to be. Throws InputError and nothing else. */
export function readNetwork(input: string | Uint8Array, format?: string): Reading {
  requireSizeWithinLimit(input);
  const sheetNumber = Number(/^sheet-([1-9]\d*)$/.exec(format ?? '')?.[1]) || undefined;
  const name = sheetNumber ? 'xlsx' : format;
  if (name !== undefined && !isFormatName(name)) {
    throw new InputError(`Unknown format ${excerpt(name)}. Choose from ${Object.keys(FORMAT_LABELS).join(', ')}.`);
  }
  const unpacked = unpack(input, sheetNumber);
  if ('sheet' in unpacked) return readSheet(unpacked.sheet, name ?? 'xlsx', format ?? 'xlsx');
  if (name === 'xlsx') throw new InputError('This is not an xlsx workbook.');
  const { text, notes } = decodeText(unpacked.content);
  return readText(text, name, [...notes, ...unpacked.notes]);
}

function readSheet({ text, notes, others }: Sheet, name: FormatName, format: string): Reading {
  const { network, summary, alternatives } = readText(text, name, notes);
  const sheets = others.map((sheet) => ({ format: `sheet-${sheet.number}`, label: `Sheet ${excerpt(sheet.name)}` }));
  return {
    network,
    format,
    summary: `Excel workbook: ${summary.replace(/^Tab-separated e/, 'E')}`,
    // Any other name would go back to the likeliest sheet.
    alternatives: format === name ? [...alternatives, ...sheets] : sheets,
  };
}

function readText(text: string, format: FormatName | undefined, earlierNotes: readonly string[]): Reading {
  if (text.trim() === '') throw new InputError('The input is empty.');
  if (isDeckText(text)) throw new InputError('This is a deck, not a network. Open its file on the page.');
  if ((format === undefined || format === 'json') && isSavedText(text)) {
    const saved = readSaved(text);
    return { network: saved.doc.network, format: 'json', summary: 'Antidim document', alternatives: [], saved };
  }
  const builder = new NetworkBuilder(format === 'ids' ? 'ids' : 'labels');
  const interpretation = interpret(format ? READER_OF_FORMAT[format] : readByContent, text, builder);
  const { network, notes, hasRepeatedLabels } = builder.finish();
  const alternatives: FormatName[] = [...interpretation.alternatives, ...(hasRepeatedLabels ? (['ids'] as const) : [])];
  return {
    network,
    format: format === 'ids' ? format : interpretation.format,
    summary: [interpretation.description, ...notes, ...interpretation.notes, ...earlierNotes].join('; '),
    alternatives: alternatives.map((other) => ({ format: other, label: FORMAT_LABELS[other] })),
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
