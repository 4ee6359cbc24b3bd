// Version 1 of the variants. Marking makes each student's variant again, so nothing here may change what it gives.
// To improve a generator, add a version: see web/slides/variants.ts.
import { t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { toGraph } from '../../engine/types';
import { type Doc, newDoc } from '../../model/document';
import { addFalseLinks } from '../../model/edits';
import { nameNumber } from '../../model/names';
import { linkedTo, nameOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { everybody, graphOf, measure, mostExposed } from '../questions/kind';
import { lookalikesAfter } from '../questions/next-step';
import type { QuestionOf } from '../slide';
import type { Generator, Generators } from './generator';
import { makeSafe } from './make-safe-1';

const SIZES = { least: 7, most: 11 };
const MOST_TRIES = 3000;

/** A connected network of named people, not yet laid out. */
export async function freshNetwork(ask: EngineClient, size: number, rng: Rng): Promise<Doc> {
  for (;;) {
    const seed = rng.below(2 ** 31);
    const recipe =
      rng.below(3) === 0
        ? { family: 'watts-strogatz', parameters: [size, 4, 0.25] }
        : { family: 'erdos-renyi', parameters: [size, 3 / size] };
    const { edges } = await ask('generate', { ...recipe, seed });
    const names = rng
      .shuffled([...Array(26).keys()])
      .slice(0, size)
      .map(nameNumber);
    const network = { names, edges };
    if (edges.length <= 2 * size && (await ask('components', { graph: toGraph(network) })).length === 1)
      return newDoc(t`Your network`, network, null);
  }
}

async function* networks(ask: EngineClient, people: number, rng: Rng): AsyncIterable<Doc> {
  const size = Math.max(SIZES.least, Math.min(SIZES.most, people));
  // Some tasks are rare at one size, so a long search tries the others.
  for (let tries = 0; tries < MOST_TRIES; tries++)
    yield freshNetwork(ask, tries < 100 ? size : SIZES.least + (tries % 4), rng);
}

const find: Generator<QuestionOf<'find'>> = async (ask, doc, _question, rng) => {
  const attackers = rng.shuffled(everybody(doc)).slice(0, 2);
  const { classes } = await measure(ask, doc, attackers);
  const hidden = classes.filter(
    ({ nodes, distances }) =>
      nodes.length === 1 &&
      // Neither distance is enough by itself.
      distances.every((distance, place) => classes.filter((other) => other.distances[place] === distance).length > 1) &&
      distances.some((distance) => distance !== 1) &&
      (doc.knowledge === 'adjacency' || !distances.includes(1)),
  );
  const [node] = rng.pick(hidden)?.nodes ?? [];
  return node === undefined ? undefined : { attackers, question: { kind: 'find', person: nameOf(doc.network, node) } };
};

const mu: Generator<QuestionOf<'mu'>> = async (ask, doc, question, rng) => {
  const attackers = [rng.below(everybody(doc).length)];
  const { mu, classes } = await measure(ask, doc, attackers);
  // A student who misunderstands μ must not get the right number by accident.
  const confusable = [
    classes.length,
    classes.at(-1)?.nodes.length,
    Math.max(...classes.map(({ distances }) => distances[0] ?? 0)),
  ];
  return mu > 1 && !confusable.includes(mu) ? { attackers, question } : undefined;
};

const singleOut: Generator<QuestionOf<'single-out'>> = async (ask, doc, _question, rng) => {
  const victim = rng.below(everybody(doc).length);
  const { size } = await ask('singleOut', { graph: graphOf(doc), victim });
  return size === 2 || size === 3
    ? { attackers: [], question: { kind: 'single-out', person: nameOf(doc.network, victim) } }
    : undefined;
};

const reach: Generator<QuestionOf<'reach'>> = async (ask, doc, question, rng, lot) => {
  const k = 2 + rng.below(3);
  const { size } = await ask('fewest', { graph: graphOf(doc), problem: question.series, k });
  // One student in five gets an impossible task, so that neither answer is a safe guess.
  const fair = lot < 20 ? size === null : size !== null && size >= 2 && size <= 5;
  return fair ? { attackers: [], question: { ...question, k } } : undefined;
};

const guarantee: Generator<QuestionOf<'guarantee'>> = async (ask, doc, _question, _rng, lot) => {
  // Against two attackers nearly every small network has k = 1, so a variant asks about one.
  const { kLowerBound } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
  const fair = kLowerBound === 1 + (lot % 3);
  return fair ? { attackers: [], question: { kind: 'guarantee', l: 1 } } : undefined;
};

/** Algorithm V's next attacker and how many lookalikes then remain. Undefined if there is a tie. */
async function clearChoice(
  ask: EngineClient,
  doc: Doc,
  victim: number,
): Promise<{ node: number; left: number } | undefined> {
  const [best, second] = [...(await lookalikesAfter(ask, doc, victim))].sort(([, a], [, b]) => a - b);
  return best && best[1] !== second?.[1] ? { node: best[0], left: best[1] } : undefined;
}

// A variant is a state that the algorithm really reaches: its start, or the state after one step.
const nextStep: Generator<QuestionOf<'next-step'>> = async (ask, doc, question, rng, lot) => {
  const first = rng.below(everybody(doc).length);
  const isLater = lot % 2 === 1;
  if (question.algorithm === 'V') {
    const opening = await clearChoice(ask, doc, first);
    if (!opening || opening.left === 0) return undefined;
    const attackers = isLater ? [opening.node] : [];
    if (isLater && (opening.left < 2 || !(await clearChoice(ask, { ...doc, attackers }, first)))) return undefined;
    return { attackers, question: { ...question, person: nameOf(doc.network, first) } };
  }
  const start = await measure(ask, doc, [first]);
  const attackers = isLater ? [first, ...mostExposed(start)] : [first];
  if (attackers.length > 2) return undefined;
  const measurement = await measure(ask, doc, attackers);
  const joining = mostExposed(measurement).length;
  // k is set above the size of a larger crowd. A student who picks every crowd under k is then wrong.
  const larger = measurement.classes.find(({ nodes }) => nodes.length > measurement.mu);
  return larger && joining >= 2 && joining <= 3
    ? { attackers, question: { ...question, k: larger.nodes.length + 1 } }
    : undefined;
};

const defend: Generator<QuestionOf<'defend'>> = async (ask, doc, question) => {
  const leaves = everybody(doc).filter((node) => linkedTo(doc.network, node).length === 1);
  // With two leaves, a student could link them to each other without thinking about distances.
  if (leaves.length !== 1) return undefined;
  // One link must be enough, so that the key is proved and can be found by hand.
  let repairs = 0;
  for (const other of everybody(doc)) {
    const leaf = leaves[0] ?? 0;
    if (other === leaf || linkedTo(doc.network, leaf).includes(other)) continue;
    const { kLowerBound } = await ask('anonymity', { graph: graphOf(addFalseLinks(doc, [[leaf, other]])), l: 1 });
    if (kLowerBound > 1) repairs++;
  }
  return repairs === 1 ? { attackers: [], question } : undefined;
};

export const VERSION_1: Generators = {
  networks,
  questions: {
    find,
    mu,
    'single-out': singleOut,
    reach,
    guarantee,
    'next-step': nextStep,
    defend,
    'make-safe': makeSafe,
  },
};
