import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { Reader } from '../network/reader';

/** "n m", and perhaps three digits that say whether nodes have sizes, nodes have weights and links have weights. */
const COUNTS = /^(?:%.*\n){0,99}[ \t]*([1-9]\d*)[ \t]+(\d+)(?:[ \t]+([01]{1,3})(?:[ \t]+(\d))?)?[ \t]*\n/;

/** The neighbours of each node, from 1, if `text` is counts above n rows that state m links from both ends. */
function neighbourLists(text: string): Set<number>[] | undefined {
  const [opening = '', nodes = '0', links, flags = '', weights = '1'] = COUNTS.exec(text) ?? [];
  const count = Number(nodes);
  if (count === 0 || count > LIMITS.nodes) return undefined;
  const rows = text
    .slice(opening.length)
    .replace(/^%.*\n/gm, '')
    .split('\n', count + 2);
  if (rows.slice(count).some((row) => row.trim() !== '')) return undefined;
  const [size = 0, weight = 0, linkWeight = 0] = [...flags.padStart(3, '0')].map(Number);
  const lists = Array.from({ length: count }, (_, node) => {
    const numbers = rows[node]?.match(/\S+/g)?.slice(size + weight * Number(weights));
    return new Set(numbers?.filter((_, at) => at % (1 + linkWeight) === 0).map(Number));
  });
  const isMutual = lists.every((list, node) => [...list].every((other) => lists[other - 1]?.has(node + 1)));
  return isMutual && lists.reduce((sum, { size }) => sum + size, 0) === 2 * Number(links) ? lists : undefined;
}

/** A few rows of two numbers each are likelier to be links. */
export function looksLikeMetis(text: string): boolean {
  const lists = neighbourLists(text) ?? [];
  return lists.length > 4 ? lists.some(({ size }) => size > 0) : lists.some(({ size }) => size !== 2 && size > 0);
}

export const readMetis: Reader = (text, builder) => {
  const lists = neighbourLists(text);
  if (!lists) throw new InputError(msg`This is not METIS. Expected “n m”, and then the neighbours of each node.`);
  builder.numberedNodes(lists.length, 1);
  for (const [node, list] of lists.entries()) for (const other of list) builder.entry(node, other - 1, node + 2);
  return { format: 'metis' };
};
