import * as v from 'valibot';
import { expect, test } from 'vitest';
import { ReplySchema } from '../../../web/slides/replies';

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
