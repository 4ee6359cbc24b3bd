import { InputError } from '../model/errors';
import { LIMITS } from '../model/limits';

/** The first bytes of files that people open by mistake, and what to tell them. */
const SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'This is a workbook or a zip archive. Paste its cells, or save them as CSV.'],
  ['\xd0\xcf\x11\xe0', 'This is an Excel or Word file. Paste its cells, or save them as CSV.'],
  ['\x1f\x8b', 'This file is compressed with gzip. Unpack it first.'],
  ['%PDF-', 'This is a PDF document, not a graph file.'],
  ['{\\rtf', 'This is a rich-text document. Save it as plain text.'],
];

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
const CONTROL_CHARACTER = /[\x00-\x08\x0e-\x1f]/;
const DOS_END_OF_FILE = '\x1a';

/** The input as text without byte-order marks, with every line end made "\n". */
export function decodeText(input: string | Uint8Array): string {
  // A string has at least as many bytes as it has code units.
  if (input.length > LIMITS.bytes) throw new InputError(`The input is over the limit of ${LIMITS.bytes / 1e6} MB.`);
  const start = typeof input === 'string' ? input.slice(0, 8) : String.fromCharCode(...input.subarray(0, 8));
  const mistake = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (mistake) throw new InputError(mistake[1]);

  const decoded = typeof input === 'string' ? input : decodeBytes(input);
  const text = (decoded.endsWith(DOS_END_OF_FILE) ? decoded.slice(0, -1) : decoded)
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    // Files that were joined together have a mark in the middle too.
    .replace(/^\ufeff+/gm, '');
  const control = text.search(CONTROL_CHARACTER);
  if (control >= 0) throw new InputError('This is binary data or damaged text.', lineAt(text, control));
  return text;
}

/** The line, counted from 1, that holds `text[position]`. Linear, so meant for errors. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < position; end = text.indexOf('\n', end + 1)) line++;
  return line;
}

function decodeBytes(bytes: Uint8Array): string {
  const declared = unicodeEncodingOf(bytes);
  try {
    return new TextDecoder(declared ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (declared) {
      const text = new TextDecoder(declared).decode(bytes);
      const line = lineAt(text, text.indexOf('\ufffd'));
      throw new InputError(`The ${declared.toUpperCase()} text is damaged or cut short.`, line);
    }
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

function unicodeEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // UTF-16 without a mark shows itself by the zero halves of its ASCII characters.
  const start = bytes.subarray(0, 1024);
  const zerosAt = (parity: number) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) < Math.max(2, start.length / 8)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
