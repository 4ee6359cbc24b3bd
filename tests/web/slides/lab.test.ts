import { expect, test } from 'vitest';
import { newDeck } from '../../../web/decks/deck';
import { readDeck, writeDeck } from '../../../web/decks/format';
import { EXAMPLES } from '../../../web/examples/gallery';
import { plain } from '../../../web/i18n/translate';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { ask } from '../in-process';

const [KITE, KARATE] = await Promise.all(['kite', 'karate'].map((id) => EXAMPLES[id].build(ask)));
const labSlide = (doc, choice) => newSlide(doc, { exhibit: { kind: 'lab', ...choice } });
const stepOf = async (slide, client = ask) => (await resolve(client, slide)).steps[0];
const ringed = ({ scene }) => scene.looks.filter(({ role }) => role === 'exposed').length;

test('the karate club’s table has the counts of igraph and nauty, and its marked row colours the picture', async () => {
  const step = await stepOf(labSlide(KARATE, { attacker: 'neighbourhood' }));
  expect(step.sidePanel.rows.slice(0, 7).map(([, count]) => Number(count))).toEqual([6, 23, 16, 23, 3, 25, 29]);
  expect([step.sidePanel.marked, ringed(step)]).toEqual([[2], 16]);
});

test.for([
  { method: 'degree', k: 3, effort: 1 },
  { method: 'distances', k: 2, l: 1, seed: 4 },
  { method: 'symmetry', k: 3 },
  { method: 'noise', epsilon: 1.5 },
  {
    method: 'edits',
    flips: [
      [0, 1],
      [0, 10],
    ],
    falsePeople: 1,
  },
])('a slide with %j is saved whole, and is the same every time without a clock', async (defence) => {
  const slide = labSlide(KITE, { attacker: 'active-2', defence });
  const [saved] = readDeck(writeDeck(newDeck('', [slide]))).slides;
  expect(saved.exhibit).toEqual(slide.exhibit);
  const untimed = (name, request) => {
    expect(request.timeLimit).toBeUndefined();
    return ask(name, request);
  };
  const [first, again] = [await stepOf(slide, untimed), await stepOf(saved)];
  expect([again.sidePanel, again.scene.network, again.words]).toEqual([
    first.sidePanel,
    first.scene.network,
    first.words,
  ]);
  expect(Number(first.sidePanel.rows[5][2])).toBe(ringed(first));
});

test('false people are drawn, and are in the cost', async () => {
  const { scene, words } = await stepOf(labSlide(KITE, { defence: { method: 'symmetry', k: 3 } }));
  expect([scene.marked, scene.positions.length]).toEqual([[10, 11], 12]);
  expect(plain(words)).toContain('It adds 2 false people.');
});
