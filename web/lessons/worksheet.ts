import type { Ask } from '../engine/bridge';
import { type Answer, type Measurement, toGraph } from '../engine/types';
import { generated } from '../examples/families';
import { describeAnswer } from '../model/chart';
import type { Doc, Goal } from '../model/document';
import { InputError } from '../model/errors';
import { letters } from '../model/names';
import { type Knowledge, requireTwoNodes } from '../model/network';
import { plain, who } from '../model/sentence';
import { people, representation } from '../model/words';
import { measure } from './activity';
import { describeGoal, optimumFor } from './goals';

/** More cannot be read on paper, or solved by hand. */
const MOST_PEOPLE = 40;

export interface Worksheet {
  readonly label: string;
  readonly doc: Doc;
  readonly preamble: string;
  readonly items: readonly { readonly question: string; readonly answer: string }[];
}

const DISTANCES: Record<Knowledge, string> = {
  distance: 'A distance is the fewest links between two people, or ∞ if there is no way.',
  adjacency: 'These attackers know only their neighbours: the distance is 1 to a neighbour, and 2 to anybody else.',
};

/** Whole numbers below a limit, the same for a seed in every browser. */
function dice(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return Math.floor(((Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32) * limit);
  };
}

async function randomDoc(ask: Ask, seed: number, knowledge: Knowledge): Promise<Doc> {
  const doc = await generated(ask, 'watts-strogatz', [10, 4, 0.3], seed);
  return { ...doc, knowledge, network: { ...doc.network, names: doc.network.names.map((_, node) => letters(node)) } };
}

async function variant(ask: Ask, doc: Doc, seed: number): Promise<Worksheet> {
  const count = doc.network.names.length;
  const graph = toGraph(doc.network, doc.knowledge);
  const below = dice(seed);
  const named = (nodes: readonly number[]): string => plain(who(doc.network, nodes, count));
  const crowds = ({ classes, mu }: Measurement): string =>
    `${classes.map(({ distances, nodes }) => `${representation(distances)}: ${named(nodes)}`).join('; ')}. So μ = ${mu}.`;
  const example = (answer: Answer): string =>
    `${describeAnswer(answer)}${answer.size ? `, for example ${named(answer.attackers)}` : ''}.`;
  const first = below(count);
  const pair = [first, (first + 1 + below(count - 1)) % count];
  const kOpt = (await ask('atLeast', { graph })).length;
  const goals: Goal[] = [
    { kind: 'single-out', victim: below(count) },
    { kind: 'at-least', k: 2 + below(Math.max(1, kOpt - 1)) },
  ];
  const items = [
    {
      question: `The attacker is ${named([first])}. Sort the others into crowds. What is μ?`,
      answer: crowds(await measure(ask, { ...doc, attackers: [first] })),
    },
  ];
  if (count > 2) {
    items.push({
      question: `Now ${named(pair)} attack together. Give the crowds with their fingerprints, and μ.`,
      answer: crowds(await measure(ask, { ...doc, attackers: pair })),
    });
  }
  for (const goal of goals)
    items.push({ question: plain(describeGoal(doc.network, goal)), answer: example(await optimumFor(ask, doc, goal)) });
  const { worst, exposed } = await ask('anonymity', { graph, l: 1 });
  items.push({
    question: 'For which k is this network (k,1)-anonymous? Name a worst attacker.',
    answer: `k = ${worst.mu}; for example ${named(worst.attackers)}, who exposes ${named(exposed)}.`,
  });
  const preamble = `${DISTANCES[doc.knowledge]} People with the same distances to the attackers form a crowd, and μ is the size of the smallest. A network is (k,ℓ)-anonymous when k is the smallest μ that ℓ or fewer attackers can reach.`;
  return { label: `Variant ${seed}`, doc, preamble, items };
}

/** Variant v is the same whatever the first seed and the count. Without `own`, each has its own random network. */
export async function buildWorksheets(
  ask: Ask,
  order: { own: Doc | null; knowledge: Knowledge; count: number; seed: number },
): Promise<Worksheet[]> {
  const { own, knowledge, count, seed } = order;
  if (own) requireTwoNodes(own.network);
  if (own && own.network.names.length > MOST_PEOPLE) {
    throw new InputError(
      `A worksheet has room for ${people(MOST_PEOPLE)}. Open a smaller network, or choose random ones.`,
    );
  }
  const sheets: Worksheet[] = [];
  for (let number = seed; number < seed + count; number++) {
    sheets.push(await variant(ask, own ?? (await randomDoc(ask, number % 2 ** 32, knowledge)), number));
  }
  return sheets;
}
