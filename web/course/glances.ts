// A task tests its idea only if a glance at the picture does not answer it.

import type { EngineClient } from '../engine/client';
import { toGraph } from '../engine/types';
import { linkedTo, type Network } from '../model/network';
import { judgeReply } from '../slides/replies';
import { networkOf, type Reply, type ResolvedQuestion, type ResolvedSlide } from '../slides/resolved';
import type { Build } from './lesson';

/** After this many the last task is taken as it is, so that a student never waits for long. */
const MOST_TRIES = 40;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

async function distancesFrom(ask: EngineClient, network: Network, node: number): Promise<number[]> {
  const { classes } = await ask('measure', { graph: toGraph(network), attackers: [node] });
  return network.names.map((_, other) => classes.find(({ nodes }) => nodes.includes(other))?.distances[0] ?? 0);
}

/** What the eye sorts people by, each as a number for every person. `given` are those whom the task is about. */
async function scales(
  ask: EngineClient,
  slide: ResolvedSlide,
  network: Network,
  given: readonly number[],
): Promise<number[][]> {
  const nodes = [...network.names.keys()];
  const links = await Promise.all(nodes.map((node) => distancesFrom(ask, network, node)));
  const points = (slide.question?.step.scene ?? slide.doc).positions ?? [];
  const gaps = points.map((from) => points.map((to) => Math.hypot(to.x - from.x, to.y - from.y)));
  const victim = slide.question?.step.victim;
  const anchors = [nodes, given, victim === undefined || given.length === 1 ? [] : [victim]].filter(
    ({ length }) => length > 0,
  );
  const toAll = (people: readonly number[], row: readonly number[]): number =>
    sum(people.map((node) => row[node] ?? 0));
  return [
    nodes.map((node) => linkedTo(network, node).length),
    ...[links, gaps].flatMap((rows) => anchors.map((people) => rows.map((row) => toAll(people, row)))),
  ];
}

/** The replies of somebody who takes the people from either end of a scale, and knows how many to take. */
async function glances(
  ask: EngineClient,
  slide: ResolvedSlide,
  { step, input, key }: ResolvedQuestion,
): Promise<Reply[]> {
  const network = networkOf(slide, step);
  const nodes = [...network.names.keys()];
  const attackers = step.preview?.attackers ?? slide.doc.attackers;
  const leaves = input.kind === 'links' ? nodes.filter((node) => linkedTo(network, node).length === 1) : [];
  const given = [...attackers, ...leaves, ...(step.victim === undefined ? [] : [step.victim])];
  const taken = [...given, ...leaves.flatMap((leaf) => linkedTo(network, leaf))];
  const free = nodes.filter((node) => !taken.includes(node));
  const kept = input.kind === 'attackers' ? attackers : [];
  const count = (key.reply.nodes?.length ?? 1) - kept.length;
  const byLinks = free.toSorted((a, b) => linkedTo(network, a).length - linkedTo(network, b).length);
  const sorted = (await scales(ask, slide, network, given)).flatMap((scale) =>
    // From either end, and with ties broken either way, by order or by links.
    [free, free.toReversed(), byLinks, byLinks.toReversed()].flatMap((order) =>
      [1, -1].map((sign) => order.toSorted((a, b) => sign * ((scale[a] ?? 0) - (scale[b] ?? 0)))),
    ),
  );
  const distinct = new Map([free, ...sorted].map((picks) => [picks.slice(0, count).toSorted().join(), picks]));
  return [...distinct.values()].map((picks) => ({
    nodes: [...kept, ...picks.slice(0, count)],
    links: leaves.map((leaf) => [leaf, picks[0] ?? leaf]),
  }));
}

async function yieldsToGlance(ask: EngineClient, slide: ResolvedSlide): Promise<boolean> {
  const { question } = slide;
  if (!question?.key.reply.nodes && !question?.key.reply.links) return false;
  for (const reply of await glances(ask, slide, question)) {
    if ((await judgeReply(ask, slide, question, reply)).mark === 'right') return true;
  }
  return false;
}

/** The same tasks, without those whose answer is the first named, the best linked, the farthest, and so on. */
export function beyondGlance(build: Build): Build {
  return async (ask, rng, deal) => {
    for (let tries = 1; ; tries++) {
      const slide = await build(ask, rng, deal);
      if (tries === MOST_TRIES || !(await yieldsToGlance(ask, slide))) return slide;
    }
  };
}
