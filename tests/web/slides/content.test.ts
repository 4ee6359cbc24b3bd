import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../web/examples/gallery';
import { stepsOf } from '../../../web/slides/content';
import { newSlide } from '../../../web/slides/slide';
import { ask } from '../in-process';

const KARATE = await EXAMPLES.karate.build(ask);
const playback = (algorithm, asks) => ({ kind: 'playback', algorithm, seed: 5, asks });

// Teachers plan their lectures by presses. These counts are those of the first release, but the exact search has
// gained its forced moves.
test.for([
  [playback('I', true), 3],
  [playback('II', true), 23],
  [playback('II', false), 15],
  [playback('III', true), 9],
  [playback('IV', true), 22],
  [playback('V', true), 5],
  [playback('search', false), 9],
  [{ kind: 'why' }, 5],
  [{ kind: 'attack', victims: ['1', '2'], accounts: 6, seed: 5 }, 6],
])('the slide %j has %i steps', async ([exhibit, count]) => {
  const doc = { ...KARATE, question: { problem: 'exactly', k: 5, l: 1 } };
  expect(await stepsOf(ask, newSlide(doc, { exhibit }))).toHaveLength(count);
});
