import type { Network } from '../../model/network';

/** The links, then each node that has none. */
export function rowsOfNetwork({ names, edges }: Network): (readonly [number, number?])[] {
  const linked = new Uint8Array(names.length);
  for (const [first, second] of edges) linked[first] = linked[second] = 1;
  return [...edges, ...names.flatMap((_, node) => (linked[node] ? [] : [[node] as const]))];
}
