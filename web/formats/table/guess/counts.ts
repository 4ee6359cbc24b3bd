import { InputError } from '../../../model/errors';
import { counted } from '../../text/phrases';
import { isWholeNumber } from '../cells';
import type { Row } from '../split/delimited-rows';

/** A first row "n m", as programming contests have it, and how the rows below agree with it. */
export interface Counts {
  readonly nodes: number;
  readonly links: number;
  readonly line: number;
  readonly firstNode: 0 | 1;
  readonly linksFound: number;
  /** Every link has a weight and this row has none, so it cannot be a link. */
  readonly standsOut: boolean;
}

/** Undefined unless the first row is two counts and every node below is within 1..n or within 0..n-1. */
export function findCounts(rows: IterableIterator<Row>): Counts | undefined {
  const first: Row | undefined = rows.next().value;
  if (!first?.cells.every(isWholeNumber)) return undefined;
  // "n n m" is the size line of a sparse matrix.
  const sizes = first.cells.length === 3 && first.cells[0] === first.cells[1] ? first.cells.slice(1) : first.cells;
  const [nodes, links] = sizes.map(Number);
  if (nodes === undefined || links === undefined || sizes.length > 2) return undefined;

  let [least, most, linksFound, standsOut] = [1, 0, 0, true];
  for (const { cells } of rows) {
    const [source = '', target = ''] = cells;
    if (!isWholeNumber(source) || !isWholeNumber(target)) return undefined;
    least = Math.min(least, Number(source), Number(target));
    most = Math.max(most, Number(source), Number(target));
    if (most - least >= nodes) return undefined;
    linksFound++;
    standsOut &&= cells.length > first.cells.length;
  }
  return { nodes, links, line: first.line, firstNode: least === 0 ? 0 : 1, linksFound, standsOut };
}

/** Whether the first row is to be read as counts. Throws where it has to be and is wrong. */
export function acceptCounts(counts: Counts | undefined, isAskedFor: boolean): counts is Counts {
  if (counts === undefined) {
    if (isAskedFor) throw new InputError('The first row is not “n m” above links between nodes numbered up to n.');
    return false;
  }
  const { links, linksFound, line } = counts;
  if (links === linksFound) return isAskedFor || links > 0;
  if (!isAskedFor && !(counts.standsOut && linksFound > 1)) return false;
  throw new InputError(`This row announces ${counted(links, 'link')}, but ${linksFound} follow.`, line);
}
