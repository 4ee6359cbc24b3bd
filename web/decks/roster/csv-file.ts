// A CSV file whose cells know their place, so that some can be replaced while every other byte stays as it is.
// CSV libraries give only the cells' values, and would write the file again in their own way.

import { quotedCell } from '../../formats/write/write-table';

/** A file that is not Unicode is shown as Windows-1252. It may really have another code page. */
type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface CsvCell {
  readonly text: string;
  /** Offsets into `CsvFile.source`, with the quotes. */
  readonly start: number;
  readonly end: number;
}

export interface CsvRow {
  readonly cells: readonly CsvCell[];
  /** Counted from 1. */
  readonly line: number;
  /** A quote is not closed, or text follows the closing quote. */
  readonly isBroken: boolean;
}

export interface CsvFile {
  /** The whole file. Outside UTF-8, each character is one code unit of the file. */
  readonly source: string;
  readonly encoding: Encoding;
  readonly separator: string;
  /** Without the empty rows. */
  readonly rows: readonly CsvRow[];
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly source: string;
}

const SEPARATORS = [',', ';', '\t'];

function sourceOf(bytes: Uint8Array): Pick<CsvFile, 'source' | 'encoding'> {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8';
  try {
    return { source: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes), encoding };
  } catch {
    return { source: Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''), encoding: 'windows-1252' };
  }
}

function bytesOf(source: string, encoding: Encoding): Uint8Array<ArrayBuffer> {
  if (encoding === 'utf-8') return new TextEncoder().encode(source);
  if (encoding === 'windows-1252') return Uint8Array.from(source, (character) => character.charCodeAt(0));
  const view = new DataView(new ArrayBuffer(2 * source.length));
  for (let at = 0; at < source.length; at++) view.setUint16(2 * at, source.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** The offset after the quote that closes the cell at `start`, or -1. */
function endOfQuoted(source: string, start: number): number {
  let quote = source.indexOf('"', start + 1);
  while (quote >= 0 && source[quote + 1] === '"') quote = source.indexOf('"', quote + 2);
  return quote < 0 ? -1 : quote + 1;
}

function* rowsOf(source: string, encoding: Encoding, separator: string): Generator<CsvRow> {
  const boundary = new RegExp(`${separator}|\\r\\n?|\\n|$`, 'g');
  const decoder = new TextDecoder('windows-1252');
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
  const decoded = (text: string): string =>
    encoding === 'windows-1252' ? decoder.decode(bytesOf(text, encoding), { stream: true }) : text;
  let start = /^(\ufeff|\xef\xbb\xbf)*/.exec(source)?.[0].length ?? 0;
  for (let line = 1; start < source.length; ) {
    const cells: CsvCell[] = [];
    const rowStart = start;
    let isBroken = false;
    for (let isLast = false; !isLast; ) {
      const isQuoted = source[start] === '"';
      const closed = isQuoted ? endOfQuoted(source, start) : start;
      boundary.lastIndex = closed < 0 ? source.length : closed;
      const found = boundary.exec(source);
      const end = found?.index ?? source.length;
      isBroken ||= isQuoted && closed !== end;
      const text = isQuoted ? source.slice(start + 1, end - 1).replaceAll('""', '"') : source.slice(start, end);
      cells.push({ text: decoded(text).trim(), start, end });
      isLast = found?.[0] !== separator;
      start = boundary.lastIndex;
    }
    if (isBroken || cells.some(({ text }) => text)) yield { cells, line, isBroken };
    line += source.slice(rowStart, start).match(/\r\n?|\n/g)?.length ?? 0;
  }
}

/** The file as each possible separator splits it. */
export function* readingsOf(bytes: Uint8Array): Generator<CsvFile> {
  const { source, encoding } = sourceOf(bytes);
  for (const separator of SEPARATORS)
    if (source.includes(separator))
      yield { source, encoding, separator, rows: [...rowsOf(source, encoding, separator)] };
}

export const textAt = (row: CsvRow | undefined, column: number): string => row?.cells[column]?.text ?? '';

/** Whether any text can be written. Otherwise only ASCII is safe. */
export const isUnicode = ({ encoding }: CsvFile): boolean => encoding !== 'windows-1252';

/** A cell has quotes if it needs them, or if the cell that it is modelled on has them. */
function written({ source, separator }: CsvFile, model: CsvCell, text: string): string {
  return source[model.start] === '"' || text.includes(separator) || /["\s]/.test(text) ? quotedCell(text) : text;
}

export function replaceCell(file: CsvFile, row: CsvRow, column: number, text: string): Edit[] {
  const cell = row.cells[column];
  return cell ? [{ start: cell.start, end: cell.end, source: written(file, cell, text) }] : [];
}

export function appendCell(file: CsvFile, row: CsvRow, text: string): Edit[] {
  const last = row.cells.at(-1);
  return last ? [{ start: last.end, end: last.end, source: file.separator + written(file, last, text) }] : [];
}

export function withEdits({ source, encoding }: CsvFile, edits: readonly Edit[]): Uint8Array<ArrayBuffer> {
  const pieces: string[] = [];
  let copied = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start)) {
    pieces.push(source.slice(copied, edit.start), edit.source);
    copied = edit.end;
  }
  return bytesOf(pieces.join('') + source.slice(copied), encoding);
}
