import { expect, test } from 'vitest';
import { colourCrowds } from '../../../web/drawing/colouring';
import { toGraph } from '../../../web/engine/types';
import { generated } from '../../../web/examples/families';
import { KITE, LES_MISERABLES } from '../../../web/examples/real-networks';
import { ask, engine } from '../in-process';

function coloured(network, attackers, past) {
  const { classes } = engine.measure({ graph: toGraph(network), attackers });
  const { colours, tints } = colourCrowds(network.names, classes, past?.tints);
  return { tints, crowds: classes.map(({ nodes }, crowd) => ({ nodes, colour: colours[crowd] })) };
}

test.for([1, 2, 3, 4, 5, 6, 7, 8])(
  'a largest piece keeps a crowd’s colour, and gives it back: seed %i',
  async (seed) => {
    const { network } = await generated(ask, 'barabasi-albert', [14, 2], seed);
    const before = coloured(network, [seed]);
    const after = coloured(network, [seed, 13], before);
    for (const { nodes, colour } of before.crowds) {
      const pieces = after.crowds.filter((piece) => nodes.includes(piece.nodes[0]));
      const most = Math.max(0, ...pieces.map((piece) => piece.nodes.length));
      const heirs = after.crowds.filter((piece) => piece.colour === colour);
      expect(heirs.map((piece) => [pieces.includes(piece), piece.nodes.length])).toEqual(most ? [[true, most]] : []);
    }
    const undone = coloured(network, [seed], after).crowds;
    const withoutLoner = (crowds) => crowds.filter(({ nodes }) => nodes.join() !== '13');
    expect(withoutLoner(undone)).toEqual(withoutLoner(before.crowds));
  },
);

test('on the Kite the crowds that Jane leaves look the same when Ike and Heather have joined, even from a fresh start', () => {
  const alone = coloured(KITE, [9]);
  for (const past of [alone, undefined]) expect(coloured(KITE, [9, 8, 7], past).crowds).toEqual(alone.crowds.slice(2));
});

test('among 300 people only the smallest crowds have a colour', async () => {
  const { network } = await generated(ask, 'barabasi-albert', [300, 2]);
  const { crowds } = coloured(network, [5, 100, 200]);
  const firstQuiet = crowds.findIndex(({ colour }) => !colour);
  expect(crowds[firstQuiet].nodes.length).toBeGreaterThan(crowds[0].nodes.length);
  expect(crowds.slice(firstQuiet).filter(({ colour }) => colour)).toEqual([]);
  expect(new Set(crowds.map(({ colour }) => colour)).size).toBeLessThan(9);
});

test.for([2, 3, 4, 5])('with %i attackers on Les Misérables no two crowds share a colour', (count) => {
  let past = {};
  for (let first = 0; first < 70; first += 7) {
    past = coloured(
      LES_MISERABLES,
      [11, 48, 55, 23, 27].slice(0, count).map((node) => (node + first) % 77),
      past,
    );
    const colours = past.crowds.flatMap(({ nodes, colour }) =>
      colour && (nodes.length > 1 || colour !== '#ffffff') ? colour : [],
    );
    expect(new Set(colours).size).toBe(colours.length);
  }
});
