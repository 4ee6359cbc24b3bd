import { expect, test } from 'vitest';
import { toGraph } from '../../../web/engine/types';
import { generated } from '../../../web/examples/families';
import { movesOf, proofOf } from '../../../web/explain/why';
import { plain } from '../../../web/i18n/translate';
import { ask, engine } from '../in-process';

test.for([...Array(20).keys()])(
  'the explanation concludes what the solver answers, for every k: seed %i',
  async (seed) => {
    const { network } = await generated(ask, 'erdos-renyi', [6 + (seed % 6), 0.25 + (seed % 3) / 6], seed);
    const graph = toGraph(network, seed % 4 === 0 ? 'adjacency' : 'distance');
    for (const series of ['at-least', 'exactly']) {
      for (let k = 1; k < graph.nodeCount; k++) {
        const { size, attackers } = engine.fewest({ graph, problem: series, k });
        const proof = await proofOf(ask, { network, knowledge: graph.knowledge }, { series, k }, attackers);
        const words = plain(proof.conclusion);
        expect(words).toMatch(
          size
            ? new RegExp(` ${size} attackers?(, so fewer attackers are not enough| in total\\. So no smaller set)`)
            : /is impossible/,
        );
        if (!size) continue;
        const last = movesOf(proof, proof.route).at(-1);
        expect(plain(last.words)).toContain('is reached');
        expect(last.preview.attackers.toSorted((a, b) => a - b)).toEqual(attackers);
      }
    }
  },
);
