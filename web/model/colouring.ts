// Which colour each crowd has. Colour follows people, so that the eye can follow a crowd as the attackers change.
import type { NodeClass } from '../engine/types';

/** Light enough for dark text in both themes. */
const COLOURS = [
  '#8ecdf5',
  '#fbc56b',
  '#8ddcb4',
  '#e6a9d8',
  '#e8e277',
  '#b5b4f7',
  '#f7a58c',
  '#7fdde0',
  '#c9b79c',
  '#b9dd7c',
] as const;
/** For everybody who is alone, where there are too many of them for a colour each. */
const ALONE = '#ffb3bf';

/** Above this many people, a colour for every crowd is confetti. */
export const MOST_ALL_COLOURED = 100;
const MOST_BROUGHT_OUT = 6;

/** One object for all the people of a crowd. */
interface Tint {
  readonly colour: string;
  /** How many times it has been passed on. Of two equal claims the older wins, so that undoing a split restores it. */
  readonly age: number;
}

/** By name, which outlasts renumbering. */
export type Tints = ReadonlyMap<string, Tint>;

export interface Colouring {
  /** By crowd. A quiet crowd has none. */
  readonly colours: readonly (string | undefined)[];
  /** To be passed in with the next crowds. */
  readonly tints: Tints;
}

/** With no past, the crowds are taken to have split from those of the first attacker, who has a colour a distance. */
function firstTints(names: readonly string[], classes: readonly NodeClass[]): Tints {
  const byDistance = new Map<number, Tint>();
  const tints = new Map<string, Tint>();
  for (const { distances, nodes } of classes) {
    const distance = distances[0] ?? 0;
    const tint = byDistance.get(distance) ?? { colour: COLOURS.at((distance - 1) % COLOURS.length) ?? ALONE, age: 0 };
    byDistance.set(distance, tint);
    for (const node of nodes) tints.set(names[node] ?? '', tint);
  }
  return tints;
}

/** Each earlier crowd passes its colour to the crowd that has most of its people, if that has none yet. */
function inherited(names: readonly string[], classes: readonly NodeClass[], earlier: Tints): (Tint | undefined)[] {
  const claims = classes.flatMap(({ nodes }, crowd) => {
    const shares = new Map<Tint, number>();
    for (const node of nodes) {
      const tint = earlier.get(names[node] ?? '');
      if (tint) shares.set(tint, (shares.get(tint) ?? 0) + 1);
    }
    return [...shares].map(([tint, share]) => ({ crowd, tint, share }));
  });
  const heirs = new Array<Tint | undefined>(classes.length).fill(undefined);
  const passed = new Set<Tint>();
  for (const { crowd, tint } of claims.sort((a, b) => b.share - a.share || b.tint.age - a.tint.age)) {
    if (passed.has(tint) || heirs[crowd]) continue;
    passed.add(tint);
    heirs[crowd] = { ...tint, age: tint.age + 1 };
  }
  return heirs;
}

/** How many of the smallest crowds stand out: all that are as small as μ, and a few more while they hold few people. */
function broughtOut(classes: readonly NodeClass[], nodeCount: number): number {
  if (nodeCount <= MOST_ALL_COLOURED) return classes.length;
  const smallest = classes.filter(({ nodes }) => nodes.length === classes[0]?.nodes.length);
  let [count, people] = [smallest.length, smallest.flatMap(({ nodes }) => nodes).length];
  for (const { nodes } of classes.slice(count, MOST_BROUGHT_OUT)) {
    people += nodes.length;
    if (people > nodeCount / 8) break;
    count++;
  }
  return count;
}

/** `classes` come smallest first. */
export function colourCrowds(names: readonly string[], classes: readonly NodeClass[], past?: Tints): Colouring {
  const earlier = past?.size ? past : firstTints(names, classes);
  const kept = inherited(names, classes, earlier);
  const shown = broughtOut(classes, names.length);
  // A colour that has just left the picture is taken late, or its new owners would seem to have joined the old crowd.
  const left = new Set([...earlier.values()].map(({ colour }) => colour));
  const uses = new Map<string, number>(COLOURS.map((colour) => [colour, left.has(colour) ? 0.5 : 0]));
  const use = (colour: string): unknown => uses.set(colour, (uses.get(colour) ?? 0) + 1);
  for (const tint of kept.slice(0, shown)) if (tint) use(tint.colour);
  const tints = new Map<string, Tint>();
  const colours = classes.map(({ nodes }, crowd) => {
    const [rarest] = [...uses].reduce((best, entry) => (entry[1] < best[1] ? entry : best));
    const tint = kept[crowd] ?? { colour: rarest, age: 0 };
    if (!kept[crowd]) use(rarest);
    for (const node of nodes) tints.set(names[node] ?? '', tint);
    if (crowd >= shown) return undefined;
    return nodes.length === 1 && names.length > MOST_ALL_COLOURED ? ALONE : tint.colour;
  });
  return { colours, tints };
}
