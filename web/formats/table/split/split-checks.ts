import { InputError } from '../../../model/errors';
import type { NetworkBuilder } from '../../network/network-builder';
import { excerpt } from '../../text/phrases';
import { column, isMeasure, shareValues } from '../cells';
import type { Layout } from '../guess/layout';
import type { Row } from './delimited-rows';
import { ARROW, DASH } from './drawn-rows';

const ADVICE_ON_LISTS = ' If each word is a node, choose the format “adjacency”.';
const PUNCTUATION = new RegExp(`[,;\t]|${ARROW.source}`);

/**
 * A check for rows split at spaces, where a word after the two names may be a surname. It passes as an attribute
 * only under a heading of its own, or in a full column of words that are no nodes.
 */
export function spacedRowCheck(body: readonly Row[], { source, target, header }: Layout): (row: Row) => void {
  const table = body.map(({ cells }) => cells).filter((cells) => cells.length > 1);
  const lastEnd = Math.max(source, target);
  const width = table[0]?.length ?? 0;
  const names = new Set([...column(table, source), ...column(table, target)]);
  const hasAttributeColumns =
    table.every(
      (cells) =>
        cells.length === width && cells.slice(lastEnd + 1).every((cell) => isMeasure(cell) || !names.has(cell)),
    ) && shareValues(table, source, target);
  const knownColumns = Math.max(lastEnd + 1, header?.cells.length ?? (hasAttributeColumns ? width : 0));

  return ({ cells, line, isExplicit }) => {
    if (isExplicit || cells.length < 2) return;
    if (/[,;]$/.test(cells[source] ?? '') || /^(-+>?|<-+>?|[,;–—→])$/.test(cells[target] ?? '')) {
      throw mixedSeparators(cells.join(' '), line);
    }
    for (let index = knownColumns; index < cells.length; index++) {
      const cell = cells[index] ?? '';
      if (/^[#%]/.test(cell)) return;
      if (isMeasure(cell) || /^\w+=/.test(cell)) continue;
      throw new InputError(
        `Cannot tell where one name ends in ${excerpt(cells.join(' '))}. Separate the two names with a comma or a tab.${ADVICE_ON_LISTS}`,
        line,
      );
    }
  };
}

/** A name alone on its line may be a link that was typed with another separator than the rest. */
export function refuseUnsplitLinks(loneRows: Iterable<Row>, builder: NetworkBuilder, linkedName: string): void {
  for (const { cells, line, isExplicit } of loneRows) {
    const [name = ''] = cells;
    if (isExplicit) continue;
    const partsAt = (separator: RegExp) => name.split(separator).filter((part) => part.trim() !== '');
    const isNode = (part: string) => builder.has(part.trim());
    const [punctuated, words, dashed] = [partsAt(PUNCTUATION), partsAt(/\s/), partsAt(DASH)];
    const looksLinked =
      (punctuated.length > 1 && (punctuated.some(isNode) || !PUNCTUATION.test(linkedName))) ||
      (words.length > 1 && words.slice(0, 2).some(isNode)) ||
      (dashed.length === 2 && dashed.some(isNode));
    if (looksLinked) throw mixedSeparators(name, line);
  }
}

function mixedSeparators(content: string, line: number): InputError {
  const advice = 'Use one separator throughout, and put quotes around a name that holds one.';
  return new InputError(`${excerpt(content)} is not separated like the other lines. ${advice}`, line);
}
