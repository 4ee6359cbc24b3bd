import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { Note } from '../network/reader';
import { excerpt } from './phrases';
import { lineAt } from './text-lines';

/** The first bytes of files that people open by mistake, and what to tell them. */
const SIGNATURES: readonly (readonly [string, Message])[] = [
  ['PK\x03\x04', msg`This is a workbook or a zip archive. Open it as a file, and unpack any archive around it.`],
  ['\xd0\xcf\x11\xe0', msg`This is an old or encrypted Office file. Paste its cells, or save them as xlsx or CSV.`],
  ['\x1f\x8b', msg`This file is compressed with gzip. Unpack it first.`],
  ['%PDF-', msg`This is a PDF document, not a graph file.`],
  ['{\\rtf', msg`This is a rich-text document. Save it as plain text.`],
];

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
const CONTROL_CHARACTER = /[\x00-\x08\x0e-\x1f]/;
const DOS_END_OF_FILE = '\x1a';

/** Files that were joined together have one in the middle too. */
const BYTE_ORDER_MARK = /^\ufeff+/;
const LINE_END = /\r\n?|[\u0085\u2028\u2029]/;
const IRREGULAR = new RegExp(
  [LINE_END, BYTE_ORDER_MARK, CONTROL_CHARACTER].map(({ source }) => source).join('|'),
  'gm',
);
const QUOTED_OR_IRREGULAR = new RegExp(`"[^"]*"|${IRREGULAR.source}`, 'gm');

export interface Decoded {
  readonly text: string;
  /** The one that was used, if the input was bytes. */
  readonly encoding?: string;
  /** Has a note if the encoding was a guess. */
  readonly notes: readonly Note[];
}

/** Our own CSV must read back as it was. */
export const isOwnCsv = (text: string): boolean => /^source[,;]target\n/.test(text);

export function requireSizeWithinLimit(input: string | Uint8Array): void {
  // A string has at least as many bytes as it has code units.
  if (input.length > LIMITS.bytes)
    throw new InputError(msg`The input is over the limit of ${{ megabytes: LIMITS.bytes / 1e6 }} MB.`);
}

/** The input as text without byte-order marks, with every line end made "\n". */
export function decodeText(input: string | Uint8Array, label?: string): Decoded {
  const start = typeof input === 'string' ? input.slice(0, 8) : String.fromCharCode(...input.subarray(0, 8));
  const mistake = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (mistake) throw new InputError(mistake[1]);

  const { text: decoded, ...rest } = typeof input === 'string' ? { text: input, notes: [] } : decodeBytes(input, label);
  return { text: normalised(decoded.endsWith(DOS_END_OF_FILE) ? decoded.slice(0, -1) : decoded), ...rest };
}

function normalised(text: string): string {
  if (text.search(IRREGULAR) < 0) return text;
  // CSV has no escapes, so in a table whose rows end in a plain line feed, a quoted cell is taken as it stands.
  const pattern = /^\ufeff?([\w,]+|source;target)\n/.test(text) ? QUOTED_OR_IRREGULAR : IRREGULAR;
  return text.replace(pattern, (found, at: number) => {
    if (found.startsWith('"')) return found;
    if (found.startsWith('\ufeff')) return '';
    if (LINE_END.test(found)) return '\n';
    const line = lineAt(text.slice(0, at).replace(/\r\n?/g, '\n'), at);
    throw new InputError(msg`Found a control character: this is binary data or damaged text.`, line);
  });
}

function decodeBytes(bytes: Uint8Array, label?: string): Decoded {
  const declared = label ?? unicodeEncodingOf(bytes);
  const decoder = decoderFor(declared ?? 'utf-8');
  const { encoding } = decoder;
  try {
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
    return { text: decoder.decode(bytes, { stream: true }) + decoder.decode(), encoding, notes: [] };
  } catch {
    const damaged = new TextDecoder(encoding).decode(bytes);
    if (declared || isMostlyValid(damaged)) {
      const line = lineAt(damaged, damaged.indexOf('\ufffd'));
      throw new InputError(
        msg`The ${{ encoding: encoding.toUpperCase() }} text is damaged or cut short, or it has another encoding.`,
        line,
      );
    }
    return { ...decodeBytes(bytes, 'windows-1252'), notes: [msg`decoded as Windows-1252`] };
  }
}

export function decoderFor(label: string): TextDecoder {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    throw new InputError(
      msg`Unknown encoding ${{ label: excerpt(label) }}. Use a name such as utf-8, gbk or windows-1251.`,
    );
  }
}

/** A code page seldom forms a valid UTF-8 sequence by chance, so many of them mean UTF-8 with stray bytes. */
function isMostlyValid(damaged: string): boolean {
  const start = damaged.slice(0, 1_000_000);
  const count = (pattern: RegExp) => start.match(pattern)?.length ?? 0;
  return count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g);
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
