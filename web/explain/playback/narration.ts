// The words for each step of an algorithm's run.

import { msg, plural } from '@lingui/core/macro';
import type { Trace, TracedAlgorithm, TraceStep } from '../../engine/paper-types';
import { listOf, sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { type Message, rich } from '../../i18n/translate';
import type { Network } from '../../model/network';
import { aimText } from '../why';

const MOST_DRAWS_LISTED = 30;

export interface Run {
  readonly algorithm: TracedAlgorithm;
  readonly k: number;
  readonly network: Network;
  readonly trace: Trace;
}

/** Whether the algorithm looks for the largest μ. The others look for the fewest attackers. */
export const maximises = (algorithm: TracedAlgorithm): boolean => algorithm === 'II' || algorithm === 'IV';

function conclusion({ algorithm, k, network, trace: { answer, timedOut } }: Run): Message[] {
  const { size, status } = answer;
  const [mu, names] = [answer.mu ?? 0, who(network, answer.attackers)];
  const goal = aimText({ series: algorithm === 'search' ? 'exactly' : 'at-least', k });
  if (status === 'none') return [msg`Done: no set of attackers has ${goal}. That is proved.`];
  if (size === null) {
    return [
      timedOut ? msg`Time ran out before any set was found.` : msg`Done: no set was found.`,
      msg`That does not prove that there is none.`,
    ];
  }
  if (timedOut && status !== 'optimal') {
    return [
      msg`Time ran out before the run was finished. Its best so far is ${plural(size, { one: '# attacker', other: '# attackers' })} with μ = ${mu}.`,
      maximises(algorithm) ? msg`The largest μ may be far higher.` : msg`Fewer attackers may be enough.`,
    ];
  }
  const found = msg`Done: ${plural(size, { one: '# attacker', other: '# attackers' })} with μ = ${mu}: ${names}.`;
  if (status === 'optimal')
    return [found, algorithm === 'II' ? msg`No set has a larger μ.` : msg`No smaller set works.`];
  if (algorithm === 'II') return [found, msg`A smaller set may reach the same μ.`];
  if (algorithm === 'IV') return [found, msg`Other draws may find a larger μ.`];
  return [found, msg`This run does not prove that these are the fewest.`];
}

function reasonToJoin({ algorithm, k }: Run, { value: size, best, marked }: TraceStep): Message {
  if (maximises(algorithm))
    return msg`To beat μ = ${{ best: best ?? 0 }}, no crowd of ${size} can stay, and more attackers never make a crowd grow.`;
  if (size >= k)
    return msg`This set reaches k, but it is no smaller than the best set. The algorithm has no rule for stopping here.`;
  const crowds = marked.length / size;
  return msg`${plural(crowds, {
    one: `The smallest crowd, of ${size}, is below k = ${k}, and more attackers never make a crowd grow.`,
    other: `The # smallest crowds, of ${size} each, are below k = ${k}, and more attackers never make a crowd grow.`,
  })}`;
}

function reasonToSave({ algorithm, k }: Run, { attackers, value: mu }: TraceStep, victim: RichText): Message[] {
  const count = attackers.length;
  if (maximises(algorithm))
    return [
      msg`μ = ${mu} is the largest so far, so save this set. The run goes on, because a later step or start may give more.`,
    ];
  if (algorithm === 'search') {
    return [
      msg`μ = ${mu} is exactly k, with ${plural(count, { one: '# attacker', other: '# attackers' })}, so save this set.`,
      count > 1
        ? msg`The search goes on, to find a smaller set or prove that there is none.`
        : msg`No set can be smaller.`,
    ];
  }
  if (algorithm === 'V') {
    return [
      msg`${victim} is singled out by ${plural(count, { one: '# attacker', other: '# attackers' })}, the fewest so far. Save this set.`,
      count > 1
        ? msg`The run goes on, because another victim may need fewer.`
        : msg`No set can be smaller, but the algorithm goes on until it has tried every victim.`,
    ];
  }
  return [
    msg`μ = ${mu} reaches k = ${k} with ${plural(count, { one: '# attacker', other: '# attackers' })}, the fewest so far. Save this set.`,
    count > 1
      ? msg`The run goes on, because another start may need fewer.`
      : msg`No set can be smaller, but the algorithm goes on until it has tried every start.`,
  ];
}

/** The people who were drawn at random, up to and including the step at `index`. */
function drawsUntil({ trace }: Run, index: number): number[] {
  return trace.steps.slice(0, index + 1).flatMap(({ kind, subject }) => (kind === 'draw' ? (subject ?? []) : []));
}

/** engine/paper-types.ts says what `subject`, `marked` and `value` mean in each kind of step. */
function messagesFor(run: Run, step: TraceStep, index: number): Message | Message[] {
  const { network, k } = run;
  const { marked, value } = step;
  const [person, group, attackers] = [step.subject ?? [], marked, step.attackers].map((nodes) =>
    who(network, nodes, 5),
  ) as [RichText, RichText, RichText];
  const count = marked.length;
  switch (step.kind) {
    case 'start':
      return msg`Start with ${person} as the only attacker.`;
    case 'draw':
      return msg`Draw ${{ number: drawsUntil(run, index).length }} of ${{ total: value }} picks ${person}, who starts as the only attacker.`;
    case 'measure':
      return [
        msg`The distances to ${attackers} sort the others into crowds.`,
        count > value
          ? msg`The smallest crowds have ${plural({ size: value }, { one: '# person', other: '# people' })} each: ${group}.`
          : msg`The smallest has ${plural({ size: value }, { one: '# person', other: '# people' })}: ${group}.`,
      ];
    case 'absorb':
      return [
        reasonToJoin(run, step),
        msg`${plural(count, { one: `So ${group} joins the attackers.`, other: `So ${group} join the attackers.` })}`,
      ];
    case 'record':
      return reasonToSave(run, step, person);
    case 'exhausted':
      return msg`Everybody has become an attacker, so starting from ${person} gives nothing more.`;
    case 'victim':
      return msg`The victim is ${person}. The attackers must rule out ${plural(count, { one: 'the other person', other: 'each of the other # people' })}.`;
    case 'cover':
      return [
        msg`${{ attacker: who(network, step.attackers.slice(-1)) }} rules out ${plural({ count: value }, { one: '# more', other: '# more' })}, and nobody rules out more than that.`,
        count > 0 ? msg`${person} still hides with ${group}.` : msg`Only ${person} is left.`,
      ];
    case 'discard':
      return msg`Singling out ${person} took ${plural({ size: step.attackers.length }, { one: '# attacker', other: '# attackers' })}. That is no better than the best set, so drop this one.`;
    case 'target':
      return msg`Aim to cut the crowd of ${group} from ${count} down to ${k}. A new attacker must be in that crowd or split it. Skip everybody else.`;
    case 'branch':
      return msg`Try adding ${person}, who makes that crowd smaller.`;
    case 'closed':
      return [
        count > 0 ? msg`${group} fell into crowds under ${k} and had to join.` : msg`No crowd is under ${k}.`,
        msg`μ = ${{ mu: value }} is still above k.`,
      ];
    case 'took-banned':
      return msg`${person} falls into a crowd under ${k} and would have to join. But sets with ${person} are already covered, so give up here.`;
    case 'too-large':
      return step.best
        ? msg`Crowds under ${k} must join the attackers, so this set cannot beat the best set, which has ${{ best: step.best }}. Give up here.`
        : msg`Crowds under ${k} must join the attackers, and then too few people are left. Give up here.`;
    case 'lost-target':
      return msg`The chosen crowd breaks into pieces under ${k}. Give up here.`;
    case 'twins':
      return msg`Skip ${group}: they have the same links as ${person}. Swapping them changes no distance, so trying them would only repeat that search.`;
    case 'done':
      return conclusion(run);
  }
}

export function narrate(run: Run, index: number): RichText {
  const step = run.trace.steps[index];
  return step ? sentences(...[messagesFor(run, step, index)].flat().map(rich)) : '';
}

/** What the run has found and drawn up to the step at `index`, and whether steps are missing from it. */
export function progressNotes(run: Run, index: number): RichText[] {
  const { steps, skipped } = run.trace;
  const best = steps.slice(0, index + 1).findLast(({ kind }) => kind === 'record' || kind === 'done');
  const size = best?.attackers.length ?? 0;
  const found = maximises(run.algorithm)
    ? msg`Best so far: μ = ${{ mu: best?.value ?? 0 }}.`
    : msg`Best so far: ${plural(size, { one: '# attacker', other: '# attackers' })}.`;
  const draws = drawsUntil(run, index);
  const latest = draws.slice(-MOST_DRAWS_LISTED).map((node) => who(run.network, node));
  const names = listOf(draws.length > latest.length ? ['…', ...latest] : latest, 'commas');
  return [
    size > 0 ? found : msg`Best so far: nothing.`,
    draws.length > 0 && msg`Drawn: ${names}.`,
    skipped > 0 &&
      msg`This run is long, so playback has its first ${plural({ shown: steps.length - 1 }, { one: '# step', other: '# steps' })}, skips ${skipped}, and ends with the result.`,
  ].flatMap((note) => (note ? [rich(note)] : []));
}
