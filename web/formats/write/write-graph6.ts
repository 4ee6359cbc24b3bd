import type { Network } from '../../model/network';
import { dataLength, SIX_BIT_OFFSET } from '../graph6/six-bits';

const MOST_IN_ONE_CHARACTER = 62;

/** Keeps the links and the order of the nodes, but no names. */
export function writeGraph6({ names: { length: nodes }, edges }: Network): string[] {
  const count = nodes <= MOST_IN_ONE_CHARACTER ? [nodes] : [63, nodes >> 12, (nodes >> 6) & 63, nodes & 63];
  const sextets = new Uint8Array(count.length + dataLength(nodes, false));
  sextets.set(count);
  for (const [first, second] of edges) {
    const later = Math.max(first, second);
    const bit = (later * (later - 1)) / 2 + Math.min(first, second);
    const at = count.length + Math.floor(bit / 6);
    sextets[at] = (sextets[at] ?? 0) | (32 >> (bit % 6));
  }
  return [new TextDecoder().decode(sextets.map((sextet) => sextet + SIX_BIT_OFFSET))];
}
