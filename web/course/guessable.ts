// Filters out tasks that a student could answer from the look of the picture, without understanding the lesson.

import type { EngineClient } from '../engine/client';
import { toGraph } from '../engine/types';
import { linkedTo, type Network } from '../model/network';
import { judgeReply } from '../slides/replies';
import { networkOf, type Reply, type ResolvedQuestion, type ResolvedSlide } from '../slides/resolved';
import type { Build } from './lesson';

/** After this many tries the last task is used anyway, so that a student never waits long. */
const MOST_TRIES = 40;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

async function distancesFrom(ask: EngineClient, network: Network, node: number): Promise<number[]> {
  const { classes } = await ask('measure', { graph: toGraph(network), attackers: [node] });
  return network.names.map((_, other) => classes.find(({ nodes }) => nodes.includes(other))?.distances[0] ?? 0);
}

/** Simple scores for each person: friends, distances, and gaps on the screen. `given` are the people that the task names. */
async function simpleScores(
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

/** The replies of a student who knows how many people to pick, and takes those with the highest or lowest score. */
async function guesses(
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
  const sorted = (await simpleScores(ask, slide, network, given)).flatMap((score) =>
    // Highest and lowest first, with ties broken by position in the list or by number of friends.
    [free, free.toReversed(), byLinks, byLinks.toReversed()].flatMap((order) =>
      [1, -1].map((sign) => order.toSorted((a, b) => sign * ((score[a] ?? 0) - (score[b] ?? 0)))),
    ),
  );
  const distinct = new Map([free, ...sorted].map((picks) => [picks.slice(0, count).toSorted().join(), picks]));
  return [...distinct.values()].map((picks) => ({
    nodes: [...kept, ...picks.slice(0, count)],
    links: leaves.map((leaf) => [leaf, picks[0] ?? leaf]),
  }));
}

async function isGuessable(ask: EngineClient, slide: ResolvedSlide): Promise<boolean> {
  const { question } = slide;
  if (!question?.key.reply.nodes && !question?.key.reply.links) return false;
  for (const reply of await guesses(ask, slide, question)) {
    if ((await judgeReply(ask, slide, question, reply)).mark === 'right') return true;
  }
  return false;
}

/** Builds tasks again until the answer is not simply the first person, the one with most friends, the farthest, and so on. */
export function withoutGuessable(build: Build): Build {
  return async (ask, rng, deal) => {
    for (let tries = 1; ; tries++) {
      const slide = await build(ask, rng, deal);
      if (tries === MOST_TRIES || !(await isGuessable(ask, slide))) return slide;
    }
  };
}
