import { contentLines } from '../../text/text-lines';
import { take } from '../cells';

/** NetworkX opens its adjacency lists with the command, the time and the name of the graph. */
export const NETWORKX_OPENING = /^#.*\n# GMT /;
const TUPLE = /\(-?\d+(?:, -?\d+){1,20}\)/g;
const TUPLE_LINK = new RegExp(`^${TUPLE.source} ${TUPLE.source}( \\{.*| [\\d.]+)?$`);

/** In NetworkX's lists of a grid, “(0, 1) (0, 2)” is one link between two nodes, and not two pairs. */
export function hasTupleNames(text: string): boolean {
  const rows = take(contentLines(text, /^#/), 20).map(({ content }) => content);
  if (NETWORKX_OPENING.test(text)) return rows[0]?.startsWith('(') ?? false;
  const tuples = rows.flatMap((row) => (TUPLE_LINK.test(row) ? (row.match(TUPLE)?.slice(0, 2) ?? []) : []));
  return tuples.length === rows.length * 2 && new Set(tuples).size < tuples.length;
}

export function withQuotedTuples(text: string): string {
  return text.replace(TUPLE, '"$&"');
}
