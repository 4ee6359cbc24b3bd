import type { Edge, Network } from './network';

/** Names with the same first letter come as late as they can, since they are easily mixed up. */
const NAMES =
  'Alder Birch Cedar Elm Fennel Ginkgo Juniper Larch Maple Nettle Oak Palm Reed Sedge Teak Walnut Yarrow Aspen Clover Fern Gorse Lichen Moss Orchid Pine Sorrel Thistle Yew Cypress Fir Linden Poplar Spruce Thyme Lotus Sumac Tulip Lupin'.split(
    ' ',
  );

/** The same links under other names. Nodes and links are reordered too, as a class list's order would tell who is who. */
export function withMadeUpNames({ names, edges }: Network): Network {
  const lots = names.map((_, node) => ({ node, lot: Math.random() })).sort((a, b) => a.lot - b.lot);
  const placeOf = new Map(lots.map(({ node }, place) => [node, place]));
  const moved = edges.map((ends): Edge => {
    const [first, second] = [placeOf.get(ends[0]) ?? 0, placeOf.get(ends[1]) ?? 0];
    return first < second ? [first, second] : [second, first];
  });
  const round = (place: number) => (place < NAMES.length ? '' : ` ${Math.floor(place / NAMES.length) + 1}`);
  return {
    names: names.map((_, place) => `${NAMES[place % NAMES.length]}${round(place)}`),
    edges: moved.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
  };
}
