import { expect, test } from 'vitest';
import { readDeck } from '../../../web/decks/format';
import { textWithin } from '../../../web/model/schema';

const LONG = 'x'.repeat(2001);
const NETWORK = {
  nodes: ['a', 'b'],
  links: [[0, 1]],
  positions: [
    [0, 0],
    [1, 1],
  ],
};
const second = (slide) => ({ slides: [{ network: 0 }, { network: 0, ...slide }] });
const characters = '2,001 characters, and the limit is 2,000.';

test.for([
  [`Its title has ${characters}`, { title: LONG }],
  [
    'It has 101 slides, and the limit is 100.',
    { slides: Array(101).fill({ network: 0 }), networks: Array(101).fill(NETWORK) },
  ],
  ['It has 201 networks, and the limit is 200.', { networks: Array(201).fill(NETWORK) }],
  ['The text of slide 1 has 10,001 characters, and the limit is 10,000.', { slides: [{ text: 'a'.repeat(10_001) }] }],
  [
    'One of its networks has 2,001 people, and the limit is 2,000.',
    { networks: [{ nodes: Array.from(LONG, (_, node) => `v${node}`), links: [] }] },
  ],
  [
    'One of its networks has 20,001 links, and the limit is 20,000.',
    { networks: [{ ...NETWORK, links: Array(20001).fill([0, 1]) }] },
  ],
  [`The caption of slide 2 has ${characters}`, second({ caption: LONG })],
  [`The wording of slide 2 has ${characters}`, second({ question: { kind: 'mu', wording: LONG } })],
  [`The model answer of slide 2 has ${characters}`, second({ question: { kind: 'free', model: LONG } })],
  [`An option of slide 2 has ${characters}`, second({ question: { kind: 'choice', options: ['a', LONG] } })],
  ['Slide 2 has 9 options, and the limit is 8.', second({ question: { kind: 'choice', options: [...'abcdefghi'] } })],
])('a deck over a limit is called too large: %s', ([reason, fields]) => {
  const deck = { format: 'antidim-deck', version: 1, networks: [NETWORK], slides: [{ network: 0 }], ...fields };
  expect(() => readDeck(JSON.stringify(deck))).toThrow(`This deck is too large. ${reason}`);
});

test('the saved part of a long text does not end in half a character', () => {
  expect(['abc', 'abcd', 'ab😀', 'a😀b'].map((text) => textWithin(text, 3))).toEqual(['abc', 'abc', 'ab', 'a😀']);
});
