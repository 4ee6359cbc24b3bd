import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Note } from '../network/reader';
import { excerpt } from '../text/phrases';
import { gunzip, unzip } from './inflate';
import { readWorkbook, type Sheet } from './workbook';

export type Unpacked =
  | { readonly sheet: Sheet }
  | { readonly pair: readonly Uint8Array[] }
  | { readonly content: string | Uint8Array; readonly notes: Note[] };

/** Folders, what macOS adds to an archive, and the parts of a workbook that hold no cells. */
const UNWANTED =
  /\/$|^__MACOSX\/|(^|\/)\.[^/]*$|^xl\/(media|drawings|embeddings|pivot\w+|theme|calcChain|styles)|(^|\/)readme[^/]*$/i;

/** Takes the network out of a gzip file, a zip archive or a workbook. Anything else passes as it is. */
export function unpack(input: string | Uint8Array, sheetNumber?: number): Unpacked {
  if (typeof input === 'string') return { content: input, notes: [] };
  if (input[0] === 0x1f && input[1] === 0x8b) return { content: gunzip(input), notes: [msg`unpacked from gzip`] };
  if (String.fromCharCode(...input.subarray(0, 4)) !== 'PK\x03\x04') return { content: input, notes: [] };

  const files = unzip(input, (path) => !UNWANTED.test(path));
  if (files.has('xl/workbook.xml')) return { sheet: readWorkbook(files, sheetNumber) };
  const [only] = files;
  if (only && files.size === 1)
    return { content: only[1], notes: [msg`${{ file: excerpt(only[0]) }} taken from the zip archive`] };
  const isTables = [...files.keys()].every((path) => !/\.xml$|^mimetype$/.test(path));
  if (files.size === 2 && isTables) return { pair: [...files.values()] };
  throw new InputError(
    msg`This is neither an xlsx workbook nor a zip archive of one file or two tables. Unpack it, or save its cells as xlsx or CSV.`,
  );
}
