import type { EngineClient } from '../../engine/client';
import { people, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { Doc } from '../../model/document';
import { InputError } from '../../model/errors';
import { choice, text, whole } from '../../model/fields';
import { nameOf } from '../../model/network';
import { type ResolvedQuestion, right, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { crowdOf, everybody, firstBystander, type Kind, measure, measureSlide, mostExposed, personNamed } from './kind';

const MOST_PEOPLE_FOR_GREEDY = 100;

/** Algorithms I and II move all the smallest crowds, and only those, into the attackers. Without `k` it is II. */
async function absorbing(ask: EngineClient, doc: Doc, k: number | undefined): Promise<ResolvedQuestion> {
  const measurement = await measureSlide(ask, doc);
  const { mu } = measurement;
  if (k !== undefined && mu >= k)
    throw new InputError(`These attackers already have μ = ${mu}, so nobody need join. Raise k, or pick others.`);
  const joining = mostExposed(measurement);
  const [names, attackers] = [who(doc.network, joining, 12), who(doc.network, doc.attackers)];
  const reason =
    joining.length > mu
      ? say`The smallest crowds, of ${people(mu)} each, hold ${names}.`
      : say`The smallest crowd holds ${names}.`;
  const shown = { marked: joining, legend: { marked: 'joins next' } };
  return {
    task:
      k === undefined
        ? say`So far Algorithm II attacks with ${attackers}. Pick everybody who joins the attackers in its next step.`
        : say`Here k = ${k}, and so far Algorithm I attacks with ${attackers}. Pick everybody who joins the attackers in its next step.`,
    input: { kind: 'people' },
    step: { hidesCrowds: true },
    hints: [
      'Sort the others into crowds by their distances.',
      'Find the size of the smallest crowd.',
      'Every crowd of just that size joins, and no other.',
    ],
    key: { words: reason, rule: 'Right is exactly that set of people.', reply: { nodes: joining }, step: shown },
    lines: 3,
    async judge(_ask, { nodes = [] }) {
      const extra = nodes.find((node) => !joining.includes(node));
      if (extra !== undefined && doc.attackers.includes(extra))
        return wrong(say`${who(doc.network, extra)} is an attacker already.`);
      if (extra !== undefined)
        return wrong(
          say`${who(doc.network, extra)} is in a crowd of ${crowdOf(measurement, extra).nodes.length}, and there is a smaller one. One step takes only the smallest crowds.`,
        );
      if (nodes.length < joining.length)
        return wrong(
          'Right so far, but somebody else joins too: one step takes all the people of all the smallest crowds.',
        );
      return right(say`Yes. ${reason}`, shown);
    },
  };
}

/** By candidate, how many lookalikes of the victim would be left. */
async function lookalikesAfter(ask: EngineClient, doc: Doc, victim: number): Promise<Map<number, number>> {
  const left = new Map<number, number>();
  for (const node of everybody(doc)) {
    if (node === victim || doc.attackers.includes(node)) continue;
    left.set(node, crowdOf(await measure(ask, doc, [...doc.attackers, node]), victim).nodes.length - 1);
  }
  return left;
}

/** Algorithm V's next attacker and how many lookalikes they leave, unless there is a tie. */
async function clearChoice(
  ask: EngineClient,
  doc: Doc,
  victim: number,
): Promise<{ node: number; left: number } | undefined> {
  const [best, second] = [...(await lookalikesAfter(ask, doc, victim))].sort(([, a], [, b]) => a - b);
  return best && best[1] !== second?.[1] ? { node: best[0], left: best[1] } : undefined;
}

/** Algorithm V adds whoever rules out the most of those who could still be the victim. */
async function covering(ask: EngineClient, doc: Doc, victim: number): Promise<ResolvedQuestion> {
  const name = who(doc.network, victim);
  if (doc.attackers.includes(victim)) throw new InputError('The victim cannot be an attacker.');
  if (everybody(doc).length > MOST_PEOPLE_FOR_GREEDY)
    throw new InputError(`This question takes at most ${people(MOST_PEOPLE_FOR_GREEDY)}.`);
  const before =
    (doc.attackers.length > 0 ? crowdOf(await measure(ask, doc), victim).nodes : everybody(doc)).length - 1;
  if (before === 0)
    throw new InputError('The victim is singled out already, so nobody need join. Release an attacker.');
  const left = await lookalikesAfter(ask, doc, victim);
  const least = Math.min(...left.values());
  const best = [...left.keys()].filter((node) => left.get(node) === least);
  const after = (node: number): ResolvedQuestion['step'] => ({
    victim,
    preview: { attackers: [...doc.attackers, node] },
    hidesExposed: true,
  });
  return {
    task: say`Algorithm V is singling out ${name}. Pick the attacker whom it adds next.`,
    input: { kind: 'person' },
    step: { victim, hidesCrowds: true },
    hints: [
      say`An attacker rules out themselves, and everybody whose distance to them is not that of ${name}.`,
      say`For each candidate, count who is still as far from them as ${name} is.`,
      'Take the one who leaves the fewest.',
    ],
    key: {
      words: say`Of the ${before} who could still be mistaken for ${name}, the best choice rules out ${before - least}: ${who(doc.network, best, 12)}.`,
      rule: best.length > 1 ? 'They tie, so any one of them is right.' : 'Only that person is right.',
      reply: { nodes: best.slice(0, 1) },
      step: after(best[0] ?? 0),
    },
    lines: 3,
    async judge(_ask, { nodes: [node = 0] = [] }) {
      const rest = left.get(node);
      if (rest === undefined) return wrong('Pick somebody who is neither the victim nor an attacker yet.');
      const share =
        before === 1 ? ['nobody new', 'the last one'][before - rest] : `${before - rest} of the ${before} who are left`;
      const ruling = say`${who(doc.network, node)} rules out ${share ?? ''}`;
      return rest === least
        ? right(say`Yes. ${ruling}, and nobody rules out more.`, after(node))
        : wrong(say`${ruling}. Somebody else rules out more.`);
    },
  };
}

export const NEXT_STEP: Kind<QuestionOf<'next-step'>> = {
  label: 'Predict an algorithm’s next step',
  parameters: ({ algorithm }) =>
    (({ I: ['algorithm', 'k'], II: ['algorithm'], V: ['algorithm', 'person'] }) as const)[algorithm],
  draft: (doc) => ({ kind: 'next-step', algorithm: 'I', k: Math.max(3, doc.question.k), person: firstBystander(doc) }),
  read: ({ algorithm, k, person }) => ({
    kind: 'next-step',
    algorithm: choice(algorithm, 'algorithm', ['I', 'II', 'V']),
    k: whole(k, 'k', 1),
    person: text(person, 'the person'),
  }),
  resolve: (ask, { doc }, { algorithm, k, person }) =>
    algorithm === 'V'
      ? covering(ask, doc, personNamed(doc, person))
      : absorbing(ask, doc, algorithm === 'I' ? k : undefined),

  // Only states that the algorithm itself comes to: its start, or one step on.
  async vary(ask, doc, question, rng, lot) {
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
    // A larger crowd that is under k too tells one step from all that is forced.
    const larger = measurement.classes.find(({ nodes }) => nodes.length > measurement.mu);
    return larger && joining >= 2 && joining <= 3
      ? { attackers, question: { ...question, k: larger.nodes.length + 1 } }
      : undefined;
  },
};
