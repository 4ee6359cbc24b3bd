import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../web/examples/gallery';
import { hasEdge } from '../../../web/model/network';
import { fittingReply, isAnswered, ReplySchema } from '../../../web/slides/replies';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { ask } from '../in-process';

test.for([
  {},
  { number: 0.25 },
  { number: -3, nodes: [2, 0] },
  { nodes: [], impossible: false },
  { impossible: true },
  { links: [[4, 1]] },
  { text: ' '.repeat(3000) },
])('a reply that the page can store is read unchanged: %#', (reply) => {
  expect(v.parse(ReplySchema, reply)).toStrictEqual(reply);
});

test('a field or an item of the wrong type is left out, and the rest of the reply is read', () => {
  const reply = { number: null, nodes: [1, 'x'], links: [[1], [2, 3]], text: 'Mine.', mark: 'right' };
  expect(v.parse(ReplySchema, reply)).toEqual({ nodes: [1], links: [[2, 3]], text: 'Mine.' });
  expect(v.is(ReplySchema, 'text')).toBe(false);
});

const KITE = { ...(await EXAMPLES.kite.build(ask)), attackers: [0] };

function replies(node, isLink = () => true) {
  const fields = {
    number: fc.constantFrom(0, 1, 2, -1, 0.25, 1e21),
    nodes: fc.array(node, { maxLength: 3 }),
    links: fc.array(fc.tuple(node, node).filter(isLink), { maxLength: 2 }),
    text: fc.constantFrom('', ' \n', 'Yes'),
    impossible: fc.boolean(),
  };
  return fc.option(fc.record(fields, { requiredKeys: [] }));
}

test.for([
  { kind: 'find', person: 'Ike' },
  { kind: 'mu' },
  { kind: 'single-out', person: 'Ike' },
  { kind: 'reach', series: 'exactly', k: 2 },
  { kind: 'guarantee', l: 1 },
  ...['I', 'II', 'V'].map((algorithm) => ({ kind: 'next-step', algorithm, k: 3, person: KITE.network.names[1] })),
  { kind: 'defend' },
  { kind: 'make-safe', attacker: 'degree', most: 2 },
  { kind: 'choice', options: ['This', 'That'] },
  { kind: 'free' },
])('the student’s page and marking agree on what answers %j', async (question) => {
  const slide = await resolve(ask, newSlide(KITE, { question }));
  const agrees = (network) => (reply) =>
    isAnswered(question, reply, network) === (fittingReply(slide, reply) !== undefined);
  const fromPage = replies(fc.nat(9), (link) => !hasEdge(KITE.network, link));
  fc.assert(fc.property(fromPage, agrees()), { seed: 1, numRuns: 300 });
  fc.assert(fc.property(replies(fc.constantFrom(-1, 0, 0.5, 1, 9, 10)), agrees(KITE.network)), {
    seed: 1,
    numRuns: 300,
  });
});

test('0.25 is not an answer, and a wrong whole number is', () => {
  expect([0.25, 0, 99].map((number) => isAnswered({ kind: 'mu' }, { number }))).toEqual([false, true, true]);
});
