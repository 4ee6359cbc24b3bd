// Which colour each crowd has. Colour follows people, so that the eye can follow a crowd as the attackers change.
import type { NodeClass } from '../model/results';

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
/** For people who are singled out, when there are too few colours for every crowd. Their ring marks them. */
const ALONE = '#ffffff';

/** Above this many people, colouring every crowd makes the picture hard to read. */
export const MOST_ALL_COLOURED = 100;
const MOST_BROUGHT_OUT = 6;

/** One object for all the people of a crowd. */
interface Tint {
  readonly colour: string;
  /** How many times it has been passed on. Of two equal claims the older wins, so that undoing a split restores it. */
  readonly age: number;
}

/** By name, because node numbers change when somebody is erased. */
export type Tints = ReadonlyMap<string, Tint>;

export interface Colouring {
  /** By crowd. No two crowds share one, so the largest may have none. */
  readonly colours: readonly (string | undefined)[];
  /** To be passed in with the next crowds. */
  readonly tints: Tints;
}

/** Without earlier colours, start with one colour for each distance from the first attacker. */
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
function inherited(names: readonly string[], crowds: readonly NodeClass[], earlier: Tints): Map<NodeClass, Tint> {
  const claims = crowds.flatMap((crowd) => {
    const shares = new Map<Tint, number>();
    for (const node of crowd.nodes) {
      const tint = earlier.get(names[node] ?? '');
      if (tint) shares.set(tint, (shares.get(tint) ?? 0) + 1);
    }
    return [...shares].map(([tint, share]) => ({ crowd, tint, share }));
  });
  const heirs = new Map<NodeClass, Tint>();
  const passed = new Set<string>();
  for (const { crowd, tint } of claims.sort((a, b) => b.share - a.share || b.tint.age - a.tint.age)) {
    if (passed.has(tint.colour) || heirs.has(crowd)) continue;
    passed.add(tint.colour);
    heirs.set(crowd, { ...tint, age: tint.age + 1 });
  }
  return heirs;
}

/** The crowds that get a colour: all if there are enough, and else the smallest that are not alone. */
function worthColouring(classes: readonly NodeClass[], nodeCount: number): readonly NodeClass[] {
  const isLarge = nodeCount > MOST_ALL_COLOURED;
  if (!isLarge && classes.length <= COLOURS.length) return classes;
  const shared = classes.filter(({ nodes }) => nodes.length > 1).slice(0, isLarge ? MOST_BROUGHT_OUT : COLOURS.length);
  let people = 0;
  return shared.filter(({ nodes }) => {
    people += nodes.length;
    return !isLarge || nodes.length === classes[0]?.nodes.length || people <= nodeCount / 8;
  });
}

/** `classes` come smallest first. */
export function colourCrowds(names: readonly string[], classes: readonly NodeClass[], past?: Tints): Colouring {
  const earlier = past?.size ? past : firstTints(names, classes);
  const coloured = worthColouring(classes, names.length);
  const tintOf = inherited(names, coloured, earlier);
  const [taken, left] = [tintOf, earlier].map((tints) => new Set([...tints.values()].map(({ colour }) => colour)));
  // A colour that has just left the picture is taken last, or its new owners would seem to have joined the old crowd.
  const free = COLOURS.filter((colour) => !taken?.has(colour)).sort(
    (a, b) => Number(left?.has(a)) - Number(left?.has(b)),
  );
  const tints = new Map<string, Tint>();
  for (const crowd of coloured) {
    const tint = tintOf.get(crowd) ?? { colour: free.shift() ?? ALONE, age: 0 };
    tintOf.set(crowd, tint);
    for (const node of crowd.nodes) tints.set(names[node] ?? '', tint);
  }
  return {
    tints,
    colours: classes.map((crowd) => tintOf.get(crowd)?.colour ?? (crowd.nodes.length === 1 ? ALONE : undefined)),
  };
}
