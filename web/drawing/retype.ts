import type { Doc } from '../model/document';
import { type Edge, linkedTo, linkFinder, type Network, type Point } from '../model/network';
import { centreOf, clusters, freePlace } from './arrange';

/** Looking for a free place takes too long for more newcomers than this; they go beside the picture. */
const MOST_PLACED_BY_FRIENDS = 60;

function edgeKeys({ names, edges }: Network): Set<string> {
  return new Set(edges.map((edge) => JSON.stringify(edge.map((node) => names[node]).sort())));
}

function isSame(first: Network, second: Network): boolean {
  const [names, edges] = [new Set(first.names), edgeKeys(first)];
  if (names.size !== second.names.length || edges.size !== second.edges.length) return false;
  return second.names.every((name) => names.has(name)) && [...edgeKeys(second)].every((key) => edges.has(key));
}

/**
 * The document after its network was edited as text. People are known by name and keep their place and role; when one name
 * goes and one comes, it is the same person. `earlier` has the places of names that were deleted earlier.
 */
export function retyped(doc: Doc, network: Network, earlier: ReadonlyMap<string, Point>): Doc {
  if (isSame(doc.network, network)) return doc;
  const oldNode = new Map(doc.network.names.map((name, node) => [name, node]));
  const present = new Set(network.names);
  const gone = [...oldNode].filter(([name]) => !present.has(name));
  const come = network.names.filter((name) => !oldNode.has(name));
  if (gone.length === 1 && come.length === 1 && gone[0] && come[0]) oldNode.set(come[0], gone[0][1]);

  const origins = network.names.map((name) => oldNode.get(name) ?? -1);
  const places = network.names.map((name, node) => doc.positions?.[origins[node] ?? -1] ?? earlier.get(name));
  const taken = places.filter((place) => place !== undefined);
  const flood =
    places.length - taken.length > MOST_PLACED_BY_FRIENDS ? clusters(places.length, [[...places.keys()]]) : [];
  const right = Math.max(0, ...taken.map(({ x }) => x));
  const positions = places.map((known, node) => {
    if (known) return known;
    if (flood[node]) return { x: right + flood[node].x, y: flood[node].y };
    const friends = linkedTo(network, node).flatMap((other) => places[other] ?? []);
    const place = freePlace(taken, centreOf(friends.length > 0 ? friends : taken));
    places[node] = place;
    taken.push(place);
    return place;
  });
  const attackers = doc.attackers.map((node) => origins.indexOf(node)).filter((node) => node >= 0);
  const find = linkFinder(network);
  const added = doc.added
    ?.map(([first, second]): Edge => [origins.indexOf(first), origins.indexOf(second)])
    .filter((edge) => !edge.includes(-1) && find(edge) !== undefined);
  return { ...doc, network, positions, attackers, added };
}
