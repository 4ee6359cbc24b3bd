import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import {
  columnsOf,
  endsEarly,
  isLink,
  type MatrixShape,
  matrixNodes,
  nodeIndex,
  TWO_MODE_NOTE,
} from '../matrix/entries';
import { type NetworkBuilder, tooManyNodes } from '../network/network-builder';
import type { Interpretation } from '../network/reader';
import { isNumber } from '../table/cells';
import { excerpt } from '../text/phrases';
import { lineAt } from '../text/text-lines';
import { type DlAxis, type DlHeader, type DlWord, dlWords, readDlHeader } from './dl-header';

/** Row, column and line of each link, one after another. Which nodes they are is known only at the end. */
type Ties = number[];

/** Reads the first matrix of a UCINET DL file. */
export function readDl(text: string, builder: NetworkBuilder): Interpretation {
  const { header, dataStart } = readDlHeader(text);
  const dataLine = lineAt(text, dataStart);
  const words = dlWords(text.slice(dataStart), dataLine);
  const { layout } = header;
  const isList = layout === 'edgelist' || layout === 'nodelist' || layout === 'countedlist';
  const rows = new Mode(header.rows, dataLine);
  const columns =
    header.isTwoMode || (!isList && header.rows.labels.length === 0) ? new Mode(header.columns, dataLine) : rows;
  const ties = isList
    ? tiesOfLists(words, header, rows, columns)
    : tiesOfMatrix(words, header, layout, [rows, columns], dataLine);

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
}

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

  indexOf({ text, line }: DlWord): number {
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

function tiesOfLists(words: Iterable<DlWord>, { layout }: DlHeader, rows: Mode, columns: Mode): Ties {
  const ties: Ties = [];
  let [line, position, row] = [0, 0, -1];
  for (const word of words) {
    if (word.text === '!' && !word.isQuoted) break;
    position = word.line === line ? position + 1 : 0;
    line = word.line;
    if (position === 0) {
      row = layout === 'countedlist' ? nodeIndex(String(row + 2), rows.size, line) : rows.indexOf(word);
    } else if (position === 1 || layout !== 'edgelist') ties.push(row, columns.indexOf(word), line);
    else if (position === 2 && !isLink(word.text, line)) ties.length -= 3;
  }
  return ties;
}

function tiesOfMatrix(
  words: Iterator<DlWord>,
  header: DlHeader,
  part: MatrixShape['part'],
  [rows, columns]: readonly [Mode, Mode],
  firstLine: number,
): Ties {
  const shape = { rows: rows.size, columns: columns.size, part, hasDiagonal: header.hasDiagonal };
  if (part !== 'full' && shape.rows !== shape.columns)
    throw new InputError(msg`A half matrix must be square.`, firstLine);
  const ties: Ties = [];
  let line = firstLine;
  function next(): string {
    const word = words.next();
    if (word.done) throw endsEarly(line);
    line = word.value.line;
    return word.value.text;
  }
  if (header.columns.isEmbedded) for (let column = 0; column < shape.columns; column++) columns.labels[column] = next();
  for (let row = 0; row < shape.rows; row++) {
    if (header.rows.isEmbedded) rows.labels[row] = next();
    for (const column of columnsOf(row, shape)) if (isLink(next(), line)) ties.push(row, column, line);
  }
  const extra = words.next();
  if (!extra.done && header.matrices <= 1 && extra.value.text !== '!') {
    throw new InputError(
      msg`The matrix has more values than fit in ${plural({ count: shape.rows }, { one: '# row', other: '# rows' })}.`,
      extra.value.line,
    );
  }
  return ties;
}
