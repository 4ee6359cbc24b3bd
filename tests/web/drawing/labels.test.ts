import { expect, test } from 'vitest';
import { placeLabels } from '../../../web/drawing/labels';
import { Rng } from '../../../web/model/rng';

/** What is left for the picture on a short phone. */
const FRAME = { left: 0, top: 0, right: 390, bottom: 170 };
const [HEIGHT, WIDTH, RADIUS] = [15, 34, 17];

function huddle(rng, count) {
  const people = [];
  while (people.length < count) {
    const [x, y] = [90 + rng.below(210), 22 + rng.below(126)];
    if (people.every((other) => Math.hypot(other.x - x, other.y - y) > 2 * RADIUS))
      people.push({ x, y, node: people.length, text: 'Name', width: WIDTH, radius: RADIUS, urgent: false });
  }
  return people;
}

test('in a small network everybody has a name, and none lies on another', () => {
  const rng = new Rng(1);
  for (let round = 0; round < 300; round++) {
    const people = huddle(rng, 7 + rng.below(5));
    const placed = placeLabels(people, HEIGHT, FRAME, []);
    expect(placed.map(({ node }) => node)).toEqual([...people.keys()]);
    const overlap = (a, b) => a !== b && Math.abs(a.x - b.x) < WIDTH && Math.abs(a.y - b.y) < 0.8 * HEIGHT;
    expect(placed.filter((a) => placed.some((b) => overlap(a, b)))).toEqual([]);
  }
});
