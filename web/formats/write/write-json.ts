import type { Network } from '../../model/network';
import { jsonString } from '../text/string-escapes';

/** Node-link JSON, as NetworkX and D3 read it. */
export function writeJson({ names, edges }: Network): string[] {
  const ids = names.map(jsonString);
  const list = (items: readonly string[]) => (items.length === 0 ? '[]' : `[\n    ${items.join(',\n    ')}\n  ]`);
  const nodes = list(ids.map((id) => `{ "id": ${id} }`));
  const links = list(edges.map(([source, target]) => `{ "source": ${ids[source]}, "target": ${ids[target]} }`));
  return [
    '{',
    '  "directed": false,',
    // Unless told, NetworkX makes a multigraph.
    '  "multigraph": false,',
    '  "graph": {},',
    `  "nodes": ${nodes},`,
    // NetworkX looks for "links" before version 3.6, and for "edges" since.
    `  "links": ${links},`,
    `  "edges": ${links}`,
    '}',
  ];
}
