import { expect, test } from 'vitest';
import { pointAlong } from '../../../web/drawing/bends';
import { fitted } from '../../../web/drawing/shapes';
import { generated } from '../../../web/examples/families';
import { EXAMPLES } from '../../../web/examples/gallery';
import { addLinks } from '../../../web/model/edits';
import { hasEdge } from '../../../web/model/network';
import { ask } from '../in-process';

/** The links that touch a third person, and those that run along another link for most of their way. */
function hiddenLinks(doc, diameter, only = [...doc.network.edges.keys()]) {
  const { points, bends } = fitted(doc, 800, 560, diameter);
  const { edges } = doc.network;
  const trace = (link) =>
    Array.from({ length: 201 }, (_, step) =>
      pointAlong(...edges[link].map((node) => points[node]), bends[link], step / 200),
    );
  const near = (along, point, gap) => along.some(({ x, y }) => Math.hypot(x - point.x, y - point.y) < gap);
  const traces = edges.length < 100 ? edges.map((_, link) => trace(link)) : [];
  return only.filter((link) => {
    const along = trace(link);
    const underPerson = points.some((point, node) => !edges[link].includes(node) && near(along, point, diameter / 2));
    const middle = along.filter((_, step) => step % 20 === 10);
    return (
      underPerson || traces.some((other, index) => index !== link && middle.every((point) => near(other, point, 3)))
    );
  });
}

test.for(['study', 'paper', 'kite', 'florence'])(
  'no link that could be added to the example %s is hidden',
  async (name) => {
    const doc = await EXAMPLES[name].build(ask);
    const nodes = [...doc.network.names.keys()];
    const pairs = nodes.flatMap((first) => nodes.slice(0, first).map((second) => [first, second]));
    for (const edge of pairs.filter((pair) => !hasEdge(doc.network, pair))) {
      expect(hiddenLinks(addLinks(doc, [edge]), 32, [doc.network.edges.length]), edge.join()).toEqual([]);
    }
  },
);

test('no link of the karate club is hidden', async () => {
  expect(hiddenLinks(await EXAMPLES.karate.build(ask), 28)).toEqual([]);
});

test('links among people in a row all come apart', async () => {
  const doc = await generated(ask, 'complete', [5]);
  expect(hiddenLinks({ ...doc, positions: doc.positions.map((_, node) => ({ x: 100 * node, y: 0 })) }, 32)).toEqual([]);
});

test('in a large grid a link along a row is bent, and no other', async () => {
  const doc = addLinks(await generated(ask, 'grid', [20, 20]), [[42, 45]]);
  expect(fitted(doc, 800, 560, 12).bends.flatMap((bend, link) => (bend ? link : []))).toEqual([760]);
  expect(hiddenLinks(doc, 12, [760])).toEqual([]);
});
