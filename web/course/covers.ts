// Small cases of set cover, and the networks that the reduction builds from them, drawn in layers.

import { msg, plural, t } from '@lingui/core/macro';
import { colourCrowds } from '../drawing/colouring';
import { crowdLooks, plainLooks, type Scene } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import type { SetCover } from '../engine/paper-types';
import { type Graph, toGraph } from '../engine/types';
import type { SidePanel, Step } from '../explain/step';
import { formatNumber } from '../i18n/numbers';
import { translate } from '../i18n/translate';
import type { Edge, Point } from '../model/network';
import type { Rng } from '../model/rng';
import { crowdOf } from '../slides/questions/kind';

export const HUBS = 2;
/** The example that the lessons use to explain the reduction. */
export const SMALL_COVER: SetCover = {
  elementCount: 4,
  sets: [
    [1, 2],
    [0, 1],
    [2, 3],
  ],
  k: HUBS,
};
const ITEMS = [msg`Czech`, msg`Dutch`, msg`Greek`, msg`Hindi`, msg`Thai`, msg`Zulu`];
const SETS = ['Ana', 'Ben', 'Cleo', 'Dev', 'Eva'];

const itemNames = ({ elementCount }: SetCover): string[] => ITEMS.slice(0, elementCount).map(translate);
export const setName = (set: number): string => SETS[set] ?? '';
const itemsOf = ({ elementCount }: SetCover): number[] => [...Array(elementCount).keys()];

/** The items that none of the chosen sets holds. */
export const missedBy = (cover: SetCover, chosen: readonly number[]): number[] =>
  itemsOf(cover).filter((item) => !chosen.some((set) => cover.sets[set]?.includes(item)));

export function coverTable(cover: SetCover, marked: readonly number[] = []): Extract<SidePanel, { kind: 'table' }> {
  const rows = cover.sets.map((set, index) => [
    setName(index),
    ...itemsOf(cover).map((item) => (set.includes(item) ? '●' : '')),
    formatNumber(set.length),
  ]);
  return {
    kind: 'table',
    head: ['', ...itemNames(cover), t`total`],
    rows,
    marked,
    people: [...cover.sets.keys()],
    dense: true,
  };
}

function layer(count: number, y: number, width: number): Point[] {
  return Array.from({ length: count }, (_, index) => ({ x: width * ((index + 0.5) / count - 0.5), y }));
}

/** The sets are in the top row, and their items are in the bottom row. Set i is node i. */
export function coverScene(cover: SetCover): Scene {
  const first = cover.sets.length;
  const names = [...cover.sets.map((_, set) => setName(set)), ...itemNames(cover)];
  const edges = cover.sets.flatMap((items, set) => items.map((item): Edge => [set, first + item]));
  const looks = plainLooks(names.length).map((look, node) => (node < first ? { ...look, colour: '#fbc56b' } : look));
  return {
    network: { names, edges },
    positions: [...layer(first, 0, 560), ...layer(cover.elementCount, 155, 620)],
    looks,
  };
}

/** Positions for a reduction's groups, in straight rows. They suit a picture that has only the links between sets and items. */
export const inRows = (cover: SetCover): Point[] => [
  { x: 0, y: 400 },
  ...layer(cover.elementCount, 270, 760),
  ...layer(cover.sets.length, 0, 760),
];

export const distancesLegend = (): Step['legend'] => ({ badge: t`distances to the attackers` });

/** A reduction's scene before the hubs are added. */
export function withoutHubs({ network: { names, edges }, positions, looks }: Scene): Scene {
  const kept = edges.filter(([low]) => low > 0).map(([low, high]) => [low - 1, high - 1] as const);
  return {
    network: { names: names.slice(1), edges: kept },
    positions: positions?.slice(1) ?? null,
    looks: looks.slice(1),
  };
}

export interface Reduced {
  readonly graph: Graph;
  readonly cloneCount: number;
  /** A smallest cover, read from the fewest attackers with μ = k. */
  readonly best: readonly number[];
  /** One node for each group of clones: the hubs, the items, then the sets. */
  readonly scene: Scene;
  /** The same, with the number of clones in each label. */
  readonly cloned: Scene;
  /** The same, with one attacker in each chosen set, and the groups' distances to them. */
  attacked(chosen: readonly number[]): Promise<{ scene: Scene; mu: number }>;
}

export async function reduced(ask: EngineClient, cover: SetCover): Promise<Reduced> {
  const { graph: shape, groups, groupEdges } = await ask('reduce', cover);
  const graph = toGraph({ names: Array.from({ length: shape.nodeCount }, String), edges: shape.edges });
  const { attackers } = await ask('fewest', { graph, problem: 'exactly', k: cover.k });
  const names = [
    t`${plural({ count: cover.k }, { one: '# hub', other: '# hubs' })}`,
    ...itemNames(cover),
    ...cover.sets.map((_, set) => setName(set)),
  ];
  // The items lie on an arc, so that the links among them do not run through each other.
  const items = layer(cover.elementCount, 0, 620).map(({ x }) => ({ x, y: 120 + (x * x) / 700 }));
  const scene = {
    network: { names, edges: groupEdges },
    positions: [{ x: 0, y: 330 }, ...items, ...layer(cover.sets.length, -60, 520)],
    looks: plainLooks(names.length),
  };
  const cloneCount = groups[1]?.length ?? 0;
  function cloned(attacking: readonly number[]): Scene {
    const counted = names.map((name, group) =>
      group === 0
        ? name
        : attacking.includes(group)
          ? t`${name} (1 of ${cloneCount})`
          : `${name} ×${formatNumber(cloneCount)}`,
    );
    return { ...scene, network: { ...scene.network, names: counted } };
  }
  return {
    graph,
    cloneCount,
    cloned: cloned([]),
    best: await ask('attackersToCover', { ...cover, attackers }),
    scene,
    async attacked(picked) {
      // Fingerprints follow the order of the picture and the table, not that of the picks.
      const chosen = picked.toSorted((a, b) => a - b);
      const measurement = await ask('measure', {
        graph,
        attackers: await ask('coverToAttackers', { ...cover, chosen }),
      });
      const crowds = groups.map((clones) => crowdOf(measurement, clones.at(-1) ?? 0));
      const classes = [...new Set(crowds)].map((crowd) => ({
        ...crowd,
        nodes: crowds.flatMap((own, group) => (own === crowd ? group : [])),
      }));
      const attacking = chosen.map((set) => 1 + cover.elementCount + set);
      // A node stands for many people, so it is never drawn as singled out.
      const looks = crowdLooks(names.length, attacking, { mu: 0, classes }, colourCrowds(names, classes).colours).map(
        (look, group) =>
          attacking.includes(group) ? { role: 'attacker' as const } : { ...look, role: 'plain' as const },
      );
      return { scene: { ...cloned(attacking), looks }, mu: measurement.mu };
    },
  };
}

/** Five random sets. They may leave an item uncovered. */
export function randomCover(rng: Rng, elementCount: number): SetCover {
  const sets = SETS.map(() =>
    rng
      .shuffled([...Array(elementCount).keys()])
      .slice(0, 2 + rng.below(elementCount - 3))
      .sort(),
  );
  return { elementCount, sets, k: HUBS };
}

/** A cover of two sets stands out in the reduction's picture, unless two other sets are larger than one of them. */
function isObviousPair({ sets }: SetCover, best: readonly number[]): boolean {
  const smallest = Math.min(...best.map((set) => sets[set]?.length ?? 0));
  return best.length === 2 && sets.filter(({ length }, set) => length > smallest && !best.includes(set)).length < 2;
}

/**
 * A problem with exactly one smallest cover. That cover has `size` sets, and omits one of the largest sets. With
 * `defeatsGreedy` it omits all the largest sets, which needs six items or more.
 */
export async function trickyCover(
  ask: EngineClient,
  rng: Rng,
  { elementCount, size, defeatsGreedy }: { elementCount: number; size: number; defeatsGreedy: boolean },
): Promise<[SetCover, Reduced]> {
  const setCount = SETS.length;
  for (;;) {
    const cover = randomCover(rng, elementCount);
    const { sets } = cover;
    const choices = Array.from({ length: 2 ** setCount }, (_, mask) =>
      [...sets.keys()].filter((set) => (mask >> set) & 1),
    );
    const covers = choices.filter((chosen) => chosen.length <= size && missedBy(cover, chosen).length === 0);
    const most = Math.max(...sets.map(({ length }) => length));
    const largestTaken = sets.flatMap(({ length }, set) => (length === most ? covers[0]?.includes(set) : []));
    if (
      new Set(sets.map(String)).size < setCount ||
      covers.length !== 1 ||
      covers[0]?.length !== size ||
      (defeatsGreedy ? largestTaken.some(Boolean) : largestTaken.every(Boolean))
    )
      continue;
    if (!defeatsGreedy && isObviousPair(cover, covers[0])) continue;
    return [cover, await reduced(ask, cover)];
  }
}
