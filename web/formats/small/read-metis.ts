import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { Reader } from '../network/reader';

/** The neighbours of each node, from 1, if `text` is "n m" above n rows that state m links from both ends. */
function neighbourLists(text: string): Set<number>[] | undefined {
  const [opening = '', nodes = '0', links] = /^(?:%.*\n){0,99} *([1-9]\d*) +(\d+)(?: +0+)? *\n/.exec(text) ?? [];
  const count = Number(nodes);
  if (count === 0 || count > LIMITS.nodes) return undefined;
  const rows = text.slice(opening.length).split('\n', count + 2);
  if (rows.slice(count).some((row) => row.trim() !== '')) return undefined;
  const lists = Array.from({ length: count }, (_, node) => new Set(rows[node]?.match(/\S+/g)?.map(Number)));
  const isMutual = lists.every((list, node) => [...list].every((other) => lists[other - 1]?.has(node + 1)));
  return isMutual && lists.reduce((sum, { size }) => sum + size, 0) === 2 * Number(links) ? lists : undefined;
}

/** Rows of two numbers each are likelier to be links. */
export function looksLikeMetis(text: string): boolean {
  return (neighbourLists(text) ?? []).some(({ size }) => size !== 2 && size > 0);
}

export const readMetis: Reader = (text, builder) => {
  const lists = neighbourLists(text);
  if (!lists) throw new InputError('This is not METIS without weights: “n m”, and then the neighbours of each node.');
  builder.numberedNodes(lists.length, 1);
  for (const [node, list] of lists.entries()) for (const other of list) builder.entry(node, other - 1, node + 2);
  return { format: 'metis', description: 'METIS', notes: [], alternatives: [] };
};
