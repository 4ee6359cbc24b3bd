// Variants of "Make the network safe". Marking makes each variant again, so nothing here may change what it gives.
// A variant is a safe network with two changes, so undoing those is always an answer.
import type { AttackerId } from '../../explain/lab/attackers';
import { withFlips } from '../../explain/lab/changed';
import type { Doc } from '../../model/document';
import { type Edge, hasEdge, keepNodes } from '../../model/network';
import type { Rng } from '../../model/rng';
import { everybody, graphOf } from '../questions/kind';
import { pairsIn, riskAfter } from '../questions/safe-changes';
import type { QuestionOf } from '../slide';
import type { Generator } from './generator';

const CHANGES = 2;
const LEAST_HALF = 4;
/** Against ℓ attackers, a group of ℓ + 2 people with the same friends is safe. Other small networks hardly ever are. */
const GROUP_SIZES: Partial<Record<AttackerId, number>> = { 'active-2': 4, 'active-3': 5 };

/** Two halves that mirror each other. */
function mirrored(doc: Doc, half: number): Edge[] {
  const image = (node: number): number => (node + half) % (2 * half);
  const mirror = ([first, second]: Edge): Edge => [image(first), image(second)];
  // Each pair and its mirror image follow whichever of the two comes first.
  const rank = (pair: Edge): number => Math.min(...pair) * 2 * half + Math.max(...pair);
  return pairsIn(doc).filter((pair) => hasEdge(doc.network, rank(pair) <= rank(mirror(pair)) ? pair : mirror(pair)));
}

/** Two groups with all links between them. In some variants the first group has all links inside it too. */
function inGroups(doc: Doc, half: number, rng: Rng): Edge[] {
  const isDense = rng.below(2) === 0;
  return pairsIn(doc).filter(([first, second]) => first < half && (isDense || second >= half));
}

export const makeSafe: Generator<QuestionOf<'make-safe'>> = async (ask, fresh, question, rng) => {
  const { attacker } = question;
  const group = GROUP_SIZES[attacker];
  const half = group ?? Math.max(LEAST_HALF, Math.floor(fresh.network.names.length / 2));
  if (2 * half > fresh.network.names.length) return undefined;
  const people = { ...fresh, network: keepNodes(fresh.network, everybody(fresh).slice(0, 2 * half)) };
  const edges = group ? inGroups(people, half, rng) : mirrored(people, half);
  const safe = { ...people, network: { ...people.network, edges } };
  const isSafe = async (doc: Doc, flips: readonly Edge[] = []): Promise<boolean> =>
    (await riskAfter(ask, doc, attacker, flips)).singledOut.length === 0;
  if (!(await isSafe(safe))) return undefined;
  const asked = withFlips(safe, rng.shuffled(pairsIn(safe)).slice(0, CHANGES));
  if ((await ask('components', { graph: graphOf(asked) })).length > 1 || (await isSafe(asked))) return undefined;
  for (const pair of pairsIn(asked)) if (await isSafe(asked, [pair])) return undefined;
  // The order of the people and of the links must not show the halves, or which links were changed.
  const { names, edges: links } = keepNodes(asked.network, rng.shuffled(everybody(asked)));
  const network = { names, edges: pairsIn(asked).filter((pair) => hasEdge({ names, edges: links }, pair)) };
  return { attackers: [], network, question: { ...question, most: CHANGES } };
};
