import { expect, test } from 'vitest';
import { newDeck } from '../../../web/decks/deck';
import { giveAways, withheldNotes } from '../../../web/decks/give-aways';
import { shippedDeck } from '../../../web/decks/shipped';
import { EXAMPLES } from '../../../web/examples/gallery';
import { addFalseLinks } from '../../../web/model/edits';
import { nodesNamed } from '../../../web/model/network';
import { newSlide } from '../../../web/slides/slide';
import { ask } from '../in-process';

const KITE = await EXAMPLES.kite.build(ask);
const slide = (attackers, question, more) =>
  newSlide({ ...KITE, attackers: nodesNamed(KITE.network, attackers) }, { question, ...more });
const find = (person, attacker) => slide([attacker], { kind: 'find', person });
const FREE = { kind: 'free' };
const STEP = { kind: 'next-step', algorithm: 'II', k: 3, person: 'Ike' };

test.for([
  ['another person to find', [find('Ike', 'Jane'), find('Heather', 'Jane')], undefined],
  ['names that can be hidden', [find('Ike', 'Jane'), slide(['Diane'], { kind: 'mu' })], undefined],
  ['an attacker', [find('Ike', 'Jane'), find('Heather', 'Ike')], /name of the person/],
  ['a victim', [find('Ike', 'Jane'), slide([], { kind: 'single-out', person: 'Ike' })], /name of the person/],
  ['names that a question may need', [find('Ike', 'Jane'), slide([], FREE)], /name of the person/],
  ['crowds that a question may need', [slide(['Jane'], { kind: 'mu' }), slide(['Jane'], FREE)], /shows results/],
  ['the next step', [slide(['Jane'], STEP), slide(['Jane', 'Ike', 'Heather'], STEP)], /and some more/],
  ['a defence', [slide([], { kind: 'defend' }), newSlide(addFalseLinks(KITE, [[9, 0]]))], /links of a defence/],
  ['results after a question in words', [slide([], FREE), slide(['Jane'])], /is the next slide/],
  ['a slide that is left out', [slide([], FREE), slide(['Jane'], undefined, { explains: true })], undefined],
])('the teacher is warned of what cannot be withheld: %s', ([, slides, warning]) => {
  const warnings = giveAways(newDeck('', slides));
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  for (const text of warnings) expect(text).toMatch(/^Slide 2 .* away slide 1:/);
});

test('networks of their own, or printing only the questions, remove a warning', () => {
  const deck = newDeck('', [find('Ike', 'Jane'), slide(['Ike'])]);
  expect([giveAways(deck).length, giveAways(deck, true), giveAways({ ...deck, variants: true })]).toEqual([1, [], []]);
});

test('a network is recognised with its links in another order, or with one more link', () => {
  const reversed = { ...KITE, positions: null, network: { ...KITE.network, edges: KITE.network.edges.toReversed() } };
  const deck = newDeck('', [find('Ike', 'Jane'), newSlide(reversed), newSlide(addFalseLinks(KITE, [[9, 0]]))]);
  expect(withheldNotes(deck)[0]).toMatch(/slides 2 and 3 without names/);
});

test('the shipped class needs no warning, and says what it withholds', async () => {
  const deck = await shippedDeck(ask, 'class');
  expect(giveAways(deck)).toEqual([]);
  expect(withheldNotes(deck).join(' ')).toMatch(/slides 4 and 6 without results.*do not get slides 9 and 16/);
});
