import type { Network } from '../../model/network';
import { encodeEntities } from '../text/entities';

/** Graphviz takes an id that starts with "%" for one of its own, and draws a number in its place. */
const NOT_PLAIN = /^%|&(?=#?\w+;)|[\p{Cc}\u2028\u2029]/gu;

/** An id cannot hold every name, as its backslashes are not escapes. Where it cannot, a label says the name. */
export function writeDot({ names, edges }: Network): string[] {
  const escaped = names.map((name) => encodeEntities(name, NOT_PLAIN).replaceAll('\\', '\\\\'));
  const ids = escaped.map((text) => `"${text.replaceAll('"', '\\"')}"`);
  return [
    'graph {',
    ...ids.map((id, node) => (escaped[node] === names[node] ? `  ${id};` : `  ${id} [label=${id}];`)),
    ...edges.map(([source, target]) => `  ${ids[source]} -- ${ids[target]};`),
    '}',
  ];
}
