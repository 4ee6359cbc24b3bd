import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Statement } from './parse-literal';
import { isScalar, isSequence, listOf, type Value } from './values';

const GIVES_NODES = /^(v|(add_)?(nodes?|vertices)\w*)$/i;
const GIVES_LINKS = /^(e|(add_(weighted_)?)?(edges?|links)\w*)$/i;
const GIVES_ONE = /^add_(edge|node)$/;

/** One value as it is; a pair or a record on each line as a list; a short script as its nodes and links. */
export function wholeValue(all: readonly Statement[]): Value {
  const statements = all.filter(holdsData);
  const [first] = statements;
  if (!first) throw new InputError(msg`The input has no nodes.`);
  const { name, value, line } = first;
  const isOnePair = isSequence(value) && value.kind === 'tuple' && value.items.every(isScalar);
  if (statements.length === 1 && !isOnePair && !GIVES_ONE.test(name)) return value;
  const values = statements.map((statement) => statement.value);
  return statements.every((statement) => statement.name === '') ? listOf(values, line) : scriptValue(statements, line);
}

/** False for statements such as “n = 5”, “G = nx.Graph()” and “nx.draw(G)”. */
function holdsData({ name, value }: Statement): boolean {
  return name.startsWith('add_') || !(isScalar(value) || (isSequence(value) && value.items.length === 0));
}

function scriptValue(statements: readonly Statement[], firstLine: number): Value {
  const variables = new Set<Value>(statements.map(({ name }) => name));
  const nodes: Value[] = [];
  const links: Value[] = [];
  for (const { name, value, line } of statements) {
    const list = GIVES_NODES.test(name) ? nodes : GIVES_LINKS.test(name) ? links : undefined;
    const items = GIVES_ONE.test(name) ? [value] : isSequence(value) ? value.items : undefined;
    // “add_edges_from(edges)” hands on a variable that is read where it is assigned.
    if (list && !items && variables.has(value)) continue;
    if (!list || !items)
      throw new InputError(
        msg`Cannot tell what this statement adds. Remove everything except the list of links.`,
        line,
      );
    for (const item of items) list.push(item);
  }
  const values = [listOf(nodes, firstLine), listOf(links, firstLine)];
  return { kind: 'mapping', keys: ['nodes', 'links'], values, line: firstLine };
}
