import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { FormatName } from '../format-names';
import { isLink, unevenRow } from '../matrix/entries';
import type { NetworkBuilder } from '../network/network-builder';
import type { Note } from '../network/reader';
import { namedEnds } from '../table/header-words';
import { type Finding, isIndexBelow, isScalar, isSequence, nameFrom, type Sequence, type Value } from './values';

/** What a list of lists can mean. */
export type Shape = Extract<FormatName, 'edges' | 'matrix' | 'adjacency'>;

const isBit = (value: Value) => value === 0 || value === 1 || typeof value === 'boolean';
/** A neighbour may come with a weight. */
const neighbourIn = (item: Value) => (isSequence(item) ? (item.items[0] ?? null) : item);

export function addNestedLists(rows: readonly Sequence[], builder: NetworkBuilder, asked?: Shape): Finding {
  const [shape = 'edges', ...others] = asked ? [asked] : shapesOf(rows);
  if (shape === 'edges') return { structure: msg`list of pairs`, notes: addPairs(rows, builder), alternatives: others };
  builder.numberedNodes(rows.length, rows[0]?.line ?? 1, shape === 'matrix' ? 1 : 0);
  if (shape === 'matrix') {
    addMatrixRows(rows, builder);
    return { structure: msg`adjacency matrix`, alternatives: others };
  }
  for (const [index, { items, line }] of rows.entries()) {
    for (const item of items) builder.entry(index, builder.node(nameFrom(neighbourIn(item), line), line), line);
  }
  return { structure: msg`list of the neighbours of nodes 0, 1, 2, …`, alternatives: others };
}

/** Row i is node i of `builder`. */
export function addMatrixRows(rows: readonly Sequence[], builder: NetworkBuilder): void {
  for (const [row, { items, line }] of rows.entries()) {
    if (items.length !== rows.length) throw unevenRow(row, items.length, rows.length, line);
    for (const [column, item] of items.entries()) {
      if (item !== null && isLink(nameFrom(item, line), line)) builder.entry(row, column, line);
    }
  }
}

export function isBitTable(rows: readonly Sequence[]): boolean {
  return rows.length > 2 && rows.some(({ items }) => items.length > 2) && rows.every(({ items }) => items.every(isBit));
}

/** The readings that fit, the likeliest first. */
function shapesOf(rows: readonly Sequence[]): Shape[] {
  const size = rows.length;
  if (isBitTable(rows)) return ['matrix'];
  const at = (row: number, column: number) => rows[row]?.items[column];
  const isSquare = rows.every(
    ({ items }) => items.length === size && items.every((item) => isScalar(item) && typeof item !== 'string'),
  );
  if (isSquare && size > 2) {
    const isSymmetric = rows.every(({ items }, row) => items.every((item, column) => item === at(column, row)));
    const isMatrix = (size > 3 && rows[0]?.kind !== 'tuple') || isSymmetric || rows.every((_, row) => !at(row, row));
    return isMatrix ? ['matrix', 'edges'] : ['edges', 'matrix'];
  }
  const isEven = rows.every(({ items }) => items.length > 1 && items.length === rows[0]?.items.length);
  const isIndex = isIndexBelow(size);
  const holdsIndexes = rows.every(({ kind, items }) => kind !== 'tuple' && items.map(neighbourIn).every(isIndex));
  if (holdsIndexes && size > 1) {
    if (!isEven) return ['adjacency'];
    const sets = rows.map(({ items }) => new Set(items.map(neighbourIn)));
    const isMutual = sets.every(
      (all, node) => !all.has(node) && [...all].every((other) => sets[Number(other)]?.has(node)),
    );
    if (isMutual) return ['adjacency', 'edges'];
  }
  const scalarsIn = ({ items }: Sequence) => items.filter((item) => typeof item === 'string').length;
  const odd = rows.find((row) => row.items.length > 3 && (!isEven || scalarsIn(row) > 3));
  if (odd)
    throw new InputError(
      msg`This list is too long for a link. If its first two values are a link, choose the format “edges”.`,
      odd.line,
    );
  return isSquare && size === 2 ? ['edges', 'matrix'] : ['edges'];
}

function addPairs(rows: readonly Sequence[], builder: NetworkBuilder): Note[] {
  const named = namedEnds(rows[0]?.items.slice(0, 30).map(String) ?? []);
  const header = named?.isCertain && rows.length > 1 ? named : undefined;
  for (const { items, line } of rows.slice(header ? 1 : 0)) {
    const source = builder.node(nameFrom(items[header?.source ?? 0], line), line);
    if (items.length > 1) builder.link(source, builder.node(nameFrom(items[header?.target ?? 1], line), line), line);
  }
  return [
    header && msg`first list read as the header`,
    rows.some(({ items }) => items.length > 2) && msg`values beside the two nodes ignored`,
  ];
}
