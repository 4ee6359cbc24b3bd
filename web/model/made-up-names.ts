import { msg } from '@lingui/core/macro';
import { type Doc, newDoc } from './document';
import { keepOnly } from './edits';
import type { Edge, Network } from './network';

/** Names with the same first letter come as late as they can, since they are easily mixed up. */
const NAMES =
  'Alder Birch Cedar Elm Fennel Ginkgo Juniper Larch Maple Nettle Oak Palm Reed Sedge Teak Walnut Yarrow Aspen Clover Fern Gorse Lichen Moss Orchid Pine Sorrel Thistle Yew Cypress Fir Linden Poplar Spruce Thyme Lotus Sumac Tulip Lupin'.split(
    ' ',
  );

export const MADE_UP_TITLE = msg`Network with made-up names`;

function madeUpName(place: number): string {
  const round = place < NAMES.length ? '' : ` ${Math.floor(place / NAMES.length) + 1}`;
  return `${NAMES[place % NAMES.length]}${round}`;
}

export const hasMadeUpNames = ({ names }: Network): boolean =>
  names.every((name) => NAMES.includes(name.replace(/ \d+$/, '')));

const inOrder = (edges: readonly Edge[]): Edge[] =>
  edges.map((edge): Edge => [Math.min(...edge), Math.max(...edge)]).sort((a, b) => a[0] - b[0] || a[1] - b[1]);

/**
 * The same links, layout and attackers under other names. Nodes and links are reordered too, because the order of a class
 * list would tell who is who. So would a title such as "Class 4B", so the caller gives a new one.
 */
export function docWithMadeUpNames(doc: Doc, title: string): Doc {
  const lots = doc.network.names.map((_, node) => ({ node, lot: Math.random() })).sort((a, b) => a.lot - b.lot);
  const { network, added, ...shuffled } = keepOnly(
    doc,
    lots.map(({ node }) => node),
  );
  return {
    ...shuffled,
    title,
    network: { names: lots.map((_, place) => madeUpName(place)), edges: inOrder(network.edges) },
    added: added && inOrder(added),
  };
}

export const withMadeUpNames = (network: Network): Network => docWithMadeUpNames(newDoc('', network, null), '').network;
