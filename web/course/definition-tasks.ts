// Tasks that are asked in the paper's words, and the notation and tables that they show.
import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { BARE, type Step } from '../explain/step';
import { tex, texOfText } from '../i18n/formulas';
import { sentences, who } from '../i18n/lists';
import { formatNumber } from '../i18n/numbers';
import type { RichText } from '../i18n/rich-text';
import { rich } from '../i18n/translate';
import { type Doc, EDGE_LENGTH, newDoc } from '../model/document';
import { nameNumber } from '../model/names';
import { type Edge, nameOf } from '../model/network';
import type { Answer, Measurement, NodeClass } from '../model/results';
import type { Rng } from '../model/rng';
import { fewestAttackersQuestion } from '../slides/judges/attackers';
import { peopleQuestion } from '../slides/judges/people';
import { crowdOf, everybody, graphOf, measure } from '../slides/questions/kind';
import type { ResolvedQuestion, ResolvedSlide } from '../slides/resolved';
import { adimOf, k, S } from './definitions';
import { networkWhere, singleMus } from './networks';
import { askForNumber } from './questions';

export const texOfName = ({ network }: Doc, node: number): string => texOfText(nameOf(network, node));

/** S = {Ana, Bo} */
export const setOf = (doc: Doc, nodes: readonly number[]): RichText =>
  tex`S = \{${nodes.map((node) => texOfName(doc, node)).join(', ')}\}`;

export const vectorOf = ({ distances }: NodeClass): RichText => tex`(${distances.join(', ')})`;

export interface AttackerSet extends Measurement {
  readonly attackers: readonly number[];
}

/** The first pair of attackers that `fits`. */
export async function pairWhere(
  ask: EngineClient,
  doc: Doc,
  fits: (pair: AttackerSet) => boolean,
): Promise<AttackerSet | undefined> {
  for (const second of everybody(doc)) {
    for (let first = 0; first < second; first++) {
      const pair = { ...(await measure(ask, doc, [first, second])), attackers: [first, second] };
      if (fits(pair)) return pair;
    }
  }
  return undefined;
}

function describeRepresentation(doc: Doc, set: AttackerSet, node: number): RichText {
  const person = who(doc.network, node);
  if (set.attackers.includes(node)) return rich(msg`${person} is in ${S}. We only look at the nodes outside ${S}.`);
  return rich(msg`The metric representation of ${person} is ${{ vector: vectorOf(crowdOf(set, node)) }}.`);
}

/** Asks for the nodes of the class `wanted`. */
export function classQuestion(
  doc: Doc,
  set: AttackerSet,
  wanted: NodeClass,
  task: RichText,
  firstHint: RichText,
): ResolvedQuestion {
  const [first = '', second = ''] = set.attackers.map((node) => who(doc.network, node));
  const preview = { attackers: set.attackers };
  return peopleQuestion({
    task,
    hints: [
      firstHint,
      rich(
        msg`Find the nodes at distance ${{ firstDistance: wanted.distances[0] ?? 0 }} from ${first}. Which of them are at distance ${{ secondDistance: wanted.distances[1] ?? 0 }} from ${second}?`,
      ),
    ],
    step: { preview, hidesCrowds: true },
    shown: { preview },
    wanted: wanted.nodes,
    reason: rich(
      msg`The metric representation ${{ vector: vectorOf(wanted) }} belongs to ${{ people: who(doc.network, wanted.nodes) }}, and to no other node.`,
    ),
    whyNot: (node) => describeRepresentation(doc, set, node),
  });
}

export const wholeClassQuestion = (doc: Doc, set: AttackerSet, wanted: NodeClass): ResolvedQuestion =>
  classQuestion(
    doc,
    set,
    wanted,
    rich(
      msg`Let ${{ set: setOf(doc, set.attackers) }}. Pick all nodes of the equivalence class with the metric representation ${{ vector: vectorOf(wanted) }}.`,
    ),
    rich(msg`A metric representation is a fingerprint: it lists the distances to the nodes of ${S}, in their order.`),
  );

export async function pickClass(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  // Unequal distances, so that their order matters.
  const isWanted = ({ nodes, distances }: NodeClass): boolean => nodes.length === 2 && distances[0] !== distances[1];
  const [doc, { set, wanted }] = await networkWhere(ask, rng, 9, async (tried) => {
    const attackers = rng
      .shuffled(everybody(tried))
      .slice(0, 2)
      .sort((a, b) => a - b);
    const found = { ...(await measure(ask, tried, attackers)), attackers };
    const chosen = rng.pick(found.classes.filter(isWanted));
    return chosen && { set: found, wanted: chosen };
  });
  const question = wholeClassQuestion(doc, set, wanted);
  return { doc: { ...doc, attackers: set.attackers }, caption: '', steps: [], question };
}

/** `best` is the engine's answer for this μ. */
export function basisQuestion(doc: Doc, mu: number, best: Answer): ResolvedQuestion {
  return fewestAttackersQuestion(doc, {
    task: t`Pick a ${mu}-antiresolving basis of this graph.`,
    hints: [
      rich(msg`You need a set ${S} with ${{ equation: tex`\mu(S) = ${mu}` }}, and with as few nodes as possible.`),
      t`Try each node alone first. Count the other nodes at each distance from it, and look at the smallest count.`,
    ],
    step: { preview: { attackers: [] } },
    best,
    fault: (_attackers, { mu: found }) =>
      found === mu
        ? undefined
        : t`The smallest class has ${plural(found, { one: '# node', other: '# nodes' })}. So this set is ${found}-antiresolving, not ${mu}-antiresolving.`,
    whyRight: () => t`This set is ${mu}-antiresolving.`,
  });
}

export async function pickBasis(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  // Only one node is right, and another one is right for a student who reads μ = 2 as μ ≥ 2.
  const [doc] = await networkWhere(ask, rng, 8, async (tried) => {
    const mus = await singleMus(ask, tried);
    return (mus.filter((mu) => mu === 2).length === 1 && mus.some((mu) => mu > 2)) || undefined;
  });
  const best = await ask('fewest', { graph: graphOf(doc), problem: 'exactly', k: 2 });
  return { doc, caption: '', steps: [], question: basisQuestion(doc, 2, best) };
}

/** The network without attackers, and its antidimension for each k. `exactly` starts at k = 1. */
export function antidimensionTable(exactly: readonly Answer[]): Step {
  return {
    ...BARE,
    sidePanel: {
      kind: 'table',
      head: [rich(msg`Smallest class, ${k}`), ...exactly.map((_, index) => formatNumber(index + 1))],
      rows: [
        [
          rich(msg`Attackers, ${{ adim: adimOf('k') }}`),
          ...exactly.map(({ size }) => (size === null ? t`none` : formatNumber(size))),
        ],
      ],
    },
  };
}

/** Two rows of people, with a link between any two in different rows. Unlike most small networks, it has a guarantee above 2. */
export function twoRows(rng: Rng, first: number, second: number): Doc {
  const names = rng
    .shuffled([...Array(26).keys()])
    .slice(0, first + second)
    .map(nameNumber);
  const edges = [...Array(first * second).keys()].map(
    (index): Edge => [index % first, first + Math.floor(index / first)],
  );
  const positions = [first, second].flatMap((length, row) =>
    Array.from({ length }, (_, place) => ({ x: (place - (length - 1) / 2) * EDGE_LENGTH, y: 2 * row * EDGE_LENGTH })),
  );
  return newDoc(t`Your network`, { names, edges }, positions);
}

export async function anonymityQuestion(ask: EngineClient, doc: Doc, most: number): Promise<ResolvedQuestion> {
  const { exactly } = await ask('analyze', { graph: graphOf(doc) });
  const { kLowerBound: answer } = await ask('anonymity', { graph: graphOf(doc), l: most });
  const condition = tex`\operatorname{adim}_k(G) \le ${most}`;
  const fits = (number: number): boolean => (exactly[number - 1]?.size ?? Infinity) <= most;
  return askForNumber(
    {
      task: rich(msg`This graph has ${{ pair: tex`(k,${most})` }}-anonymity. Use the table: what is ${k}?`),
      hints: [
        rich(msg`In which columns is ${condition} true?`),
        t`A guarantee must hold in the worst case. So take the first of these columns.`,
      ],
      step: antidimensionTable(exactly),
    },
    'k =',
    answer,
    rich(msg`The smallest ${k} with ${condition} is ${answer}.`),
    (number) =>
      sentences(
        rich(msg`We need the smallest ${k} with ${condition}.`),
        fits(number)
          ? t`This is true for k = ${number}, but it is also true for a smaller k.`
          : t`This is not true for k = ${number}.`,
      ),
  );
}

export async function readAnonymity(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const first = 4 + rng.below(2);
  const doc = twoRows(rng, first, 5 + rng.below(2));
  return { doc, caption: '', steps: [], question: await anonymityQuestion(ask, doc, 1 + rng.below(3)) };
}
