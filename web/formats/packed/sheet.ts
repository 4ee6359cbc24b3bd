import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { plainText } from '../table/split/delimited-rows';
import { walkXml, type XmlElement } from '../xml/walk-xml';

/** Phonetic guides stand beside the text that they explain, and are no part of it. */
const isText = ({ name, parent }: XmlElement) => name === 't' && parent?.name !== 'rph';

/** Excel writes the characters that XML cannot hold as “_x000D_”. */
const decoded = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

export function sharedStringsIn(xml: string): string[] {
  const strings: string[] = [];
  let text = '';
  walkXml(xml, {
    close(element) {
      if (isText(element)) text += element.text;
      if (element.name !== 'si') return;
      strings.push(decoded(text));
      text = '';
    },
  });
  return strings;
}

/** Writes a sheet as if its cells were copied. All the sheets of a workbook share `budget`. */
export function sheetAsText(
  xml: string,
  strings: readonly string[],
  budget: { characters: number },
): { text: string; failedCells: number } {
  const pieces: string[] = [];
  const written = { row: 1, column: 0 };
  let [row, column, failedCells, value, hasFormula] = [0, -1, 0, '', false];
  let isOneColumn = true;

  function write(content: string): void {
    const rowsDown = row - written.row;
    const columnsAcross = rowsDown > 0 ? column : column - written.column;
    if (!(rowsDown >= 0 && columnsAcross >= 0))
      throw new InputError(msg`The workbook is damaged: its cells are out of order.`);
    // A small file can give a huge text: every cell may share one long string, or a cell may be very far from A1.
    budget.characters += rowsDown + columnsAcross + content.length;
    if (budget.characters > LIMITS.unpackedBytes) {
      throw new InputError(msg`The cells are over the limit of ${{ megabytes: LIMITS.unpackedBytes / 1e6 }} MB.`);
    }
    isOneColumn &&= column === 0;
    pieces.push('\n'.repeat(rowsDown) + '\t'.repeat(columnsAcross), content);
    Object.assign(written, { row, column });
  }

  walkXml(xml, {
    open({ name, attributes: { r: place } }) {
      if (name === 'row') [row, column] = [place ? Number(place) : row + 1, -1];
      if (name === 'c') [column, value, hasFormula] = [place ? columnOf(place) : column + 1, '', false];
    },
    close(element) {
      if (element.name === 'v' || isText(element)) value += element.text;
      if (element.name === 'f') hasFormula = true;
      if (element.name !== 'c') return;
      const type = element.attributes.t ?? 'n';
      if (type === 'e' || (hasFormula && type === 'n' && value === '')) failedCells++;
      const content = value === '' ? '' : plainText(contentOf(type, value, strings));
      if (content !== '') write(content);
    },
  });
  // Whole lines, such as “Ines, Omar”, are often pasted into one column, and are left to be split.
  if (isOneColumn) return { text: pieces.join(''), failedCells };
  // A closing tab shows that a short row ends in empty cells, and is not cut off.
  const closed = (gap: string, index: number) => (index > 0 && gap.startsWith('\n') ? `\t${gap}` : gap);
  const text = pieces.map((piece, index) => (index % 2 === 0 ? closed(piece, index) : quoted(piece))).join('');
  return { text: `${text}\t`, failedCells };
}

function contentOf(type: string, value: string, strings: readonly string[]): string {
  if (type === 'e') return '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  // Excel keeps 17 digits and shows 15.
  if (type === 'n') return /[.e]/i.test(value) ? String(Number(Number(value).toPrecision(15))) : value;
  const text = type === 's' ? strings[Number(value)] : decoded(value);
  if (text === undefined) throw new InputError(msg`The workbook is damaged: the text of a cell is missing.`);
  return text;
}

function quoted(content: string): string {
  return /^[\p{L}\d.]+$/u.test(content) ? content : `"${content.replaceAll('"', '""')}"`;
}

/** “A1” is in column 0 and “AB7” in column 27. */
function columnOf(place: string): number {
  const letters = /^[A-Z]{0,3}/.exec(place)?.[0] ?? '';
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
