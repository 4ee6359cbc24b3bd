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

/** Whether each cell style shows a number as a date or a time. The listed format numbers are built into Excel. */
export function dateStylesIn(xml: string): boolean[] {
  const codes = new Map<string | undefined, string>();
  const styles: boolean[] = [];
  walkXml(xml, {
    open({ name, parent, attributes: { numFmtId: id = '', formatCode = '' } }) {
      if (parent?.name === 'numfmts') codes.set(id, formatCode.replace(/"[^"]*"|\[[^[\]]*\]|[\\_*]./g, ''));
      if (name === 'xf' && parent?.name === 'cellxfs')
        styles.push(/[dmyh]/i.test(codes.get(id) ?? '') || /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(id));
    },
  });
  return styles;
}

/** What all the sheets of a workbook share. */
interface Book {
  readonly strings: readonly string[];
  readonly dateStyles: readonly boolean[];
  /** The moment, in milliseconds, from which dates count their days. */
  readonly dayZero: number;
  characters: number;
}

/** A small file can give a huge text: every cell may share one long string, or a cell may be very far from A1. */
function spend(book: Book, characters: number): void {
  book.characters += characters;
  if (book.characters > LIMITS.unpackedBytes)
    throw new InputError(msg`The cells are over the limit of ${{ megabytes: LIMITS.unpackedBytes / 1e6 }} MB.`);
}

/** Writes a sheet as if its cells were copied. */
export function sheetAsText(xml: string, book: Book): { text: string; failedCells: number } {
  const rows = new Map<number, string[]>();
  const zeroFormulas: [row: number, column: number][] = [];
  const columnsWithTextFormulas = new Set<number>();
  let [row, column, failedCells, value, hasFormula, isCalculated] = [0, -1, 0, '', false, false];

  function put(at: number, content: string): void {
    const cells = rows.get(at) ?? [];
    if (!(at > 0 && column >= 0)) throw new InputError(msg`The workbook is damaged: a cell has no place.`);
    spend(book, content.length + Math.max(1, column - cells.length));
    cells[column] = content;
    rows.set(at, cells);
  }

  /** Cells that are merged downwards hold their value only in the first row. */
  function fillDown(range: string): void {
    const [top = 0, bottom = 0] = range.match(/\d+/g)?.map(Number) ?? [];
    column = columnOf(range);
    const content = rows.get(top)?.[column];
    spend(book, Math.max(0, bottom - top));
    for (let at = top + 1; content && at <= bottom; at++) if (rows.has(at)) put(at, content);
  }

  walkXml(xml, {
    open({ name, attributes: { r: place, ref = '' } }) {
      if (name === 'row') [row, column] = [place ? Number(place) : row + 1, -1];
      if (name === 'c') [column, value, hasFormula] = [place ? columnOf(place) : column + 1, '', false];
      if (name === 'mergecell') fillDown(ref);
    },
    close(element) {
      if (element.name === 'v' || isText(element)) value += element.text;
      if (element.name === 'f') hasFormula = true;
      if (element.name !== 'c') return;
      const { t: type = 'n', s: style = 0 } = element.attributes;
      if (type === 'e' || (hasFormula && type === 'n' && value === '')) failedCells++;
      if (type === 'e' || value === '') return;
      if (hasFormula && value === '0' && /^(n|str)$/.test(type)) zeroFormulas.push([row, column]);
      else if (hasFormula) isCalculated = true;
      if (hasFormula && type === 'str') columnsWithTextFormulas.add(column);
      const date = type === 'n' && book.dateStyles[Number(style)] && isoDate(Number(value), book.dayZero);
      const content = date || plainText(contentOf(type, value, book.strings));
      if (content !== '') put(row, content);
    },
  });
  // Programs that do not calculate store 0 for every formula. Among names, 0 is a reference to an empty cell.
  const unknown = zeroFormulas.filter(([, across]) => !isCalculated || columnsWithTextFormulas.has(across));
  for (const [down, across] of unknown) rows.get(down)?.fill('', across, across + 1);
  // Whole lines, such as “Ines, Omar”, are often pasted into one column, and are left to be split.
  const isOneColumn = [...rows.values()].every((cells) => cells.length === 1);
  let [text, line] = ['', 1];
  for (const [at, cells] of [...rows].sort(([a], [b]) => a - b)) {
    spend(book, at - line);
    // A closing tab shows that a short row ends in empty cells, and is not cut off.
    text += '\n'.repeat(at - line) + (isOneColumn ? cells[0] : `${cells.map(quoted).join('\t')}\t`);
    line = at;
  }
  return { text, failedCells: failedCells + unknown.length };
}

/** "2025-03-10 09:30:00", or only the time for less than a day. Undefined for a number that is too large. */
function isoDate(days: number, dayZero: number): string | undefined {
  const moment: string | null = new Date(dayZero + Math.round(days * 86_400) * 1000).toJSON();
  return moment?.slice(days < 1 ? 11 : 0, 19).replace('T', ' ');
}

function contentOf(type: string, value: string, strings: readonly string[]): string {
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  // Excel keeps 17 digits and shows 15.
  if (type === 'n') return /[.e]/i.test(value) ? String(Number(Number(value).toPrecision(15))) : value;
  const text = type === 's' ? strings[Number(value)] : decoded(value);
  if (text === undefined) throw new InputError(msg`The workbook is damaged: the text of a cell is missing.`);
  return text;
}

function quoted(content: string): string {
  return /^[\p{L}\d.]*$/u.test(content) ? content : `"${content.replaceAll('"', '""')}"`;
}

/** “A1” is in column 0 and “AB7” in column 27. */
function columnOf(place: string): number {
  const letters = /^[A-Z]{0,3}/.exec(place)?.[0] ?? '';
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
