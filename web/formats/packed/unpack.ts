import { msg } from '@lingui/core/macro';
import { InputError, unlessRefused } from '../../model/errors';
import type { Note } from '../network/reader';
import { isNodeTable } from '../table/node-table';
import { decodeText } from '../text/decode';
import { excerpt } from '../text/phrases';
import { gunzip, unzip } from './inflate';
import { isHeadedAsLinks, isNamedAsLinks, readWorkbook, type Sheet } from './workbook';

export type Unpacked =
  | { readonly sheet: Sheet }
  | { readonly pair: readonly Uint8Array[]; readonly notes: Note[] }
  | { readonly content: string | Uint8Array; readonly notes: Note[] };

/** Folders, what macOS adds to an archive, and the parts of a workbook that hold no cells. */
const UNWANTED =
  /\/$|^__MACOSX\/|(^|\/)\.[^/]*$|^xl\/(media|drawings|embeddings|pivot\w+|theme|calcChain)|(^|\/)readme[^/]*$/i;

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
  const isXml = (path: string) => /\.(xml|rels)$|^mimetype$/.test(path);
  if (files.size === 2 && ![...files.keys()].some(isXml)) return { pair: [...files.values()], notes: [] };
  const tables = [...files].flatMap(([path, bytes]) => {
    const text = !isXml(path) && unlessRefused(() => decodeText(bytes).text);
    return text ? { path, bytes, text, name: path.replace(/^.*[/_ -]/, ''), isNodes: isNodeTable(text) } : [];
  });
  const nodes = theOne(tables, [(file) => file.isNodes, ({ name }) => /^(node|vert)/i.test(name), hasLabels]);
  const links = theOne(tables, [(file) => !file.isNodes, isLinks, ({ name }) => /\.[ct]sv$/i.test(name)]);
  if (!nodes?.isNodes || !links || links.isNodes) {
    throw new InputError(
      msg`The files of a zip archive open together only if they are a table of links and a table of nodes, one of each. Unpack it, and open the network’s file. Save a spreadsheet as xlsx or CSV.`,
    );
  }
  const note = msg`only ${{ links: excerpt(links.path) }} and ${{ nodes: excerpt(nodes.path) }} taken from the zip archive`;
  return { pair: [nodes.bytes, links.bytes], notes: [note] };
}

const hasLabels = ({ text }: { text: string }) => /^.*(label|name)/i.test(text);
const isLinks = ({ name, text }: { name: string; text: string }) => isNamedAsLinks(name) || isHeadedAsLinks(text);

/** Each sign narrows the choice, unless it fits nothing. If several are left, only the user can say which is meant. */
function theOne<Item>(items: Item[], signs: ((item: Item) => boolean)[]): Item | undefined {
  const left = signs.reduce((found, sign) => (found.some(sign) ? found.filter(sign) : found), items);
  return left.length === 1 ? left[0] : undefined;
}
