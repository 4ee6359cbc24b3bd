import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { isLink, LABEL, type MatrixShape, matrixNodes, nodeIndex, placed, TWO_MODE_NOTE } from '../matrix/entries';
import { tooManyNodes } from '../network/network-builder';
import type { Reader } from '../network/reader';
import { isNumber } from '../table/cells';
import { excerpt, unclosedQuote } from '../text/phrases';
import { contentLines, lineAt, type Word, wordsOf } from '../text/text-lines';
import { type DlAxis, type DlHeader, readDlHeader } from './dl-header';

/** Words are separated by spaces or commas, and may be quoted. */
const WORD = /"[^"]*"|'[^']{1,200}'(?![^\s,])|[^\s,]+/g;
/** Ends one matrix of several. */
const DIVIDER = '!';

/** Row, column and line of each link, one after another. Which nodes they are is known only at the end. */
type Ties = number[];

/** Reads the first matrix of a UCINET DL file. */
export const readDl: Reader = (text, builder) => {
  const { header, dataStart } = readDlHeader(text);
  const dataLine = lineAt(text, dataStart);
  const words = wordsOf(contentLines(text.slice(dataStart), /^%/, dataLine), WORD);
  const { layout } = header;
  const isList = layout === 'edgelist' || layout === 'nodelist' || layout === 'countedlist';
  const rows = new Mode(header.rows, dataLine);
  const columns =
    header.isTwoMode || (!isList && header.rows.labels.length === 0) ? new Mode(header.columns, dataLine) : rows;
  const ties = (isList ? tiesOfLists : tiesOfMatrix)(words, header, rows, columns, dataLine);

  const isTwoMode = header.isTwoMode && !rows.hasLabelsOf(columns);
  if (!isTwoMode && rows.labels.length === 0) rows.labels.push(...columns.labels);
  const isHalf = layout === 'lower' || layout === 'upper';
  const link = matrixNodes(builder, dataLine, rows, isTwoMode ? columns : undefined, isHalf);
  for (let at = 0; at < ties.length; at += 3) link(ties[at] ?? 0, ties[at + 1] ?? 0, ties[at + 2] ?? 0);
  const unnamed = header.rows.isEmbedded ? rows.size - rows.labels.length : 0;
  const notes = [
    isTwoMode && TWO_MODE_NOTE,
    unnamed > 0 && msg`${plural(unnamed, { one: '# unnamed node', other: '# unnamed nodes' })} added to reach N`,
    header.matrices > 1 &&
      msg`only the first of ${plural({ count: header.matrices }, { one: '# matrix', other: '# matrices' })} read`,
  ];
  return { format: 'dl', notes };
};

/** The nodes along one side of the matrix. */
class Mode {
  readonly labels: string[];
  private readonly indexOfLabel: Map<string, number>;

  constructor(
    private readonly axis: DlAxis,
    line: number,
  ) {
    const { count, labels, isEmbedded } = axis;
    if (count === undefined && !isEmbedded && labels.length === 0) throw new InputError(msg`“N = …” is missing.`, line);
    if (count !== undefined && labels.length > count) {
      throw new InputError(
        msg`${plural({ labels: labels.length }, { one: 'There is # label', other: 'There are # labels' })} for ${plural({ nodes: count }, { one: '# node', other: '# nodes' })}. Put quotes around labels that contain spaces.`,
        line,
      );
    }
    this.labels = [...labels];
    this.indexOfLabel = new Map(labels.map((label, index) => [label, index]));
  }

  get size(): number {
    return this.axis.count ?? this.labels.length;
  }

  indexOf(text: string, line: number): number {
    const known = this.axis.isEmbedded || !isNumber(text) ? this.indexOfLabel.get(text) : undefined;
    if (known !== undefined) return known;
    if (!this.axis.isEmbedded) return nodeIndex(text, this.size, line);
    if (this.labels.length === LIMITS.nodes) throw tooManyNodes(line);
    if (this.labels.length === this.axis.count) {
      throw new InputError(
        msg`${{ name: excerpt(text) }} is one more than the ${plural({ count: this.size }, { one: '# node', other: '# nodes' })} that the file declares.`,
        line,
      );
    }
    this.indexOfLabel.set(text, this.labels.length);
    return this.labels.push(text) - 1;
  }

  hasLabelsOf(other: Mode): boolean {
    const isSame = this.size === other.size && this.labels.every((label, index) => label === other.labels[index]);
    return this.labels.length > 0 && isSame;
  }
}

function tiesOfLists(words: Iterable<Word>, { layout }: DlHeader, rows: Mode, columns: Mode): Ties {
  const ties: Ties = [];
  let [line, position, row] = [0, 0, -1];
  for (const word of words) {
    if (word.text === DIVIDER) break;
    const text = unquoted(word);
    position = word.line === line ? position + 1 : 0;
    line = word.line;
    if (position === 0) {
      row = layout === 'countedlist' ? nodeIndex(String(row + 2), rows.size, line) : rows.indexOf(text, line);
    } else if (position === 1 || layout !== 'edgelist') ties.push(row, columns.indexOf(text, line), line);
    else if (position === 2 && !isLink(text, line)) ties.length -= 3;
  }
  return ties;
}

function tiesOfMatrix(words: Iterable<Word>, header: DlHeader, rows: Mode, columns: Mode, firstLine: number): Ties {
  const { layout, hasDiagonal, matrices } = header;
  const part = layout === 'lower' || layout === 'upper' ? layout : 'full';
  if (part !== 'full' && rows.size !== columns.size)
    throw new InputError(msg`A half matrix must be square.`, firstLine);
  const labelled = { rows: header.rows.isEmbedded, columns: header.columns.isEmbedded };
  const shape: MatrixShape = { rows: rows.size, columns: columns.size, part, hasDiagonal, labelled };
  const ties: Ties = [];
  for (const entry of placed(words, shape, firstLine, (word) => unquoted(word) === DIVIDER || matrices > 1)) {
    const { row, column, line } = entry;
    if (row === LABEL) columns.labels[column] = unquoted(entry);
    else if (column === LABEL) rows.labels[row] = unquoted(entry);
    else if (isLink(unquoted(entry), line)) ties.push(row, column, line);
  }
  return ties;
}

function unquoted({ text, line }: Word): string {
  if (/^("[^"]*"|'[^']{1,200}')$/.test(text)) return text.slice(1, -1);
  if (text.startsWith('"')) throw unclosedQuote(line);
  return text;
}
