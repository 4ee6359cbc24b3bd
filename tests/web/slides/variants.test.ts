import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../web/examples/gallery';
import { Rng } from '../../../web/model/rng';
import { newSlide } from '../../../web/slides/slide';
import { varied } from '../../../web/slides/variants';
import { ask } from '../in-process';

const KITE = await EXAMPLES.kite.build(ask);
const PAPER = await EXAMPLES.paper.build(ask);
const QUESTIONS = [
  { kind: 'find', person: '' },
  { kind: 'mu' },
  { kind: 'single-out', person: '' },
  ...['at-least', 'exactly'].map((series) => ({ kind: 'reach', series, k: 1 })),
  { kind: 'guarantee', l: 2 },
  ...['I', 'II', 'V'].map((algorithm) => ({ kind: 'next-step', algorithm, k: 1, person: '' })),
  { kind: 'defend' },
];

// Homework is marked against these variants. If this fails, add a version instead of changing the hash.
test.for([1, 2])('version %i gives the networks and questions that it has always given', async (version) => {
  const hash = createHash('sha256');
  for (const slideDoc of [KITE, { ...PAPER, knowledge: 'adjacency' }])
    for (const asked of QUESTIONS)
      for (let seed = 0; seed < 4; seed++) {
        const rng = new Rng(seed);
        const { doc, question } = await varied(ask, newSlide(slideDoc, { question: asked }), rng, version);
        hash.update(JSON.stringify([doc.network, doc.attackers, question, rng.below(1000)]));
      }
  expect(hash.digest('hex').slice(0, 16)).toBe('5ff84cbaa852c53b');
});
