import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attackersOf, unpackAnswer } from '../../../web/engine/packed-answers';

test('bits give back their nodes, and a set becomes a list only once', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(127)), fc.nat(8), (nodes, most) => {
      const attackerBits = new Uint32Array(4);
      for (const node of nodes) attackerBits[node >> 5] |= 1 << (node % 32);
      const sorted = nodes.toSorted((a, b) => a - b);
      expect(attackersOf({ attackerBits }, most)).toEqual(sorted.slice(0, most));
      expect(unpackAnswer({ mu: 1, attackerBits })).toEqual({ mu: 1, attackers: sorted });
      expect(unpackAnswer({ attackerBits }).attackers).toBe(unpackAnswer({ attackerBits }).attackers);
    }),
    { seed: 1 },
  );
});
