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
      msg`Time ran out before the run was finished. The best set that it found has ${plural(size, { one: '# attacker', other: '# attackers' })} with μ = ${mu}.`,
      maximises(algorithm) ? msg`The largest μ may be far higher.` : msg`Fewer attackers may be enough.`,
    ];
  }
  const found = msg`Done: ${plural(size, { one: '# attacker', other: '# attackers' })} with μ = ${mu}: ${names}.`;
  if (status === 'optimal')
    return [found, algorithm === 'II' ? msg`No set has a larger μ.` : msg`No smaller set works.`];
  if (algorithm === 'II') return [found, msg`A smaller set may reach the same μ.`];
  if (algorithm === 'IV') return [found, msg`Other random choices may give a larger μ.`];
  return [found, msg`This run does not prove that fewer attackers cannot work.`];
}

/** Why the marked people must become attackers. */
function reasonToJoin({ algorithm, k }: Run, { value: size, best, marked }: TraceStep): Message[] {
  const neverGrows = msg`More attackers can never make a crowd larger.`;
  if (maximises(algorithm))
    return [msg`The algorithm wants a μ above ${{ best: best ?? 0 }}, so a crowd of ${size} is too small.`, neverGrows];
  if (algorithm === 'search')
    return [
      msg`${plural(
        { count: marked.length },
        {
          one: `There is # person in a crowd that is smaller than k = ${k}.`,
          other: `There are # people in crowds that are smaller than k = ${k}.`,
        },
      )}`,
      neverGrows,
    ];
  if (size >= k)
    return [
      msg`Now μ ≥ k, but this set is not better than the saved set, which has ${plural({ best: best ?? 0 }, { one: '# attacker', other: '# attackers' })}.`,
      msg`You could end this start here. The paper’s algorithm goes on, but that cannot change the answer.`,
    ];
  const crowds = marked.length / size;
  return [
    msg`${plural(crowds, {
      one: `The smallest crowd has size ${size}, which is less than k = ${k}.`,
      other: `The # smallest crowds each have size ${size}, which is less than k = ${k}.`,
    })}`,
    neverGrows,
  ];
}

function reasonToSave({ algorithm, k }: Run, { attackers, value: mu }: TraceStep, victim: RichText): Message[] {
  const count = attackers.length;
  if (maximises(algorithm))
    return [
      msg`The smallest crowd has size μ = ${mu}. That is the largest μ so far, so the algorithm saves these attackers.`,
      msg`It goes on, because a later step may give a larger μ.`,
    ];
  if (algorithm === 'search') {
    return [
      msg`With ${plural(count, { one: '# attacker', other: '# attackers' })}, the smallest crowd has size μ = ${mu}. That is exactly k, so the search saves this set.`,
      count > 1
        ? msg`The search goes on, to find a smaller set or to prove that there is none.`
        : msg`No set can be smaller, so the search ends.`,
    ];
  }
  const saves = msg`This is the smallest set that has worked so far, so the algorithm saves it.`;
  if (algorithm === 'V') {
    return [
      msg`${victim} is singled out by ${plural(count, { one: '# attacker', other: '# attackers' })}.`,
      saves,
      count > 1
        ? msg`It goes on with any victims that are left, because they may need fewer attackers.`
        : msg`No set can be smaller, but the algorithm goes on until it has tried every victim.`,
    ];
  }
  return [
    msg`With ${plural(count, { one: '# attacker', other: '# attackers' })}, the smallest crowd has size μ = ${mu}. That is large enough for k = ${k}.`,
    saves,
    count > 1
      ? msg`It goes on with any starts that are left, because they may need fewer attackers.`
      : msg`No set can be smaller, but the algorithm goes on with any starts that are left.`,
  ];
}

/** The attackers whose crowds explain the step. Where the step adds attackers, these are the ones from before it. */
export function observersAt({ kind, attackers, marked }: TraceStep): readonly number[] {
  if (kind === 'start' || kind === 'draw' || kind === 'exhausted') return [];
  if (kind === 'branch') return attackers.slice(0, -1);
  return kind === 'absorb' ? attackers.filter((node) => !marked.includes(node)) : attackers;
}

/** Says so if the exact search has taken attackers away again since the step before. */
function goingBack({ network, trace }: Run, step: TraceStep, index: number): Message[] {
  const kept = observersAt(step);
  if (kept.length >= (trace.steps[index - 1]?.attackers.length ?? 0)) return [];
  return [
    kept.length === 0
      ? msg`The search goes back to choosing its first attacker.`
      : msg`The search goes back to an earlier set of attackers: ${{ attackers: who(network, kept, 5) }}.`,
  ];
}

/** Whether the search tries an attacker after this `target` step. Where steps are left out, that is not known. */
function mayBranchAfter({ trace: { steps, skipped, timedOut } }: Run, index: number): boolean {
  const [target, next] = [steps[index], steps[index + 1]];
  if (next?.kind === 'done') return skipped > 0 || timedOut;
  return next?.kind === 'branch' && next.attackers.length - 1 === target?.attackers.length;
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
  const [count, size, best] = [marked.length, step.attackers.length, step.best ?? 0];
  switch (step.kind) {
    case 'start':
      return index === 0
        ? msg`Start with ${person} as the only attacker.`
        : msg`Start again, with ${person} as the only attacker.`;
    case 'draw':
      return msg`Random choice ${{ number: drawsUntil(run, index).length }} of ${{ total: value }} is ${person}, who starts as the only attacker.`;
    case 'measure':
      return [
        msg`The other people are sorted into crowds by their distances to ${attackers}.`,
        count > value
          ? msg`The smallest crowds have ${plural({ size: value }, { one: '# person', other: '# people' })} each: ${group}.`
          : msg`The smallest crowd has ${plural({ size: value }, { one: '# person', other: '# people' })}: ${group}.`,
      ];
    case 'absorb':
      return [
        ...reasonToJoin(run, step),
        msg`${plural(count, { one: `So ${group} joins the attackers.`, other: `So ${group} join the attackers.` })}`,
      ];
    case 'record':
      return reasonToSave(run, step, person);
    case 'exhausted':
      return msg`Everybody has become an attacker, so no crowd is left. The start from ${person} ends here.`;
    case 'victim':
      return msg`The victim is ${person}. The attackers must rule out ${plural(count, { one: 'the other person', other: 'each of the other # people' })}.`;
    case 'cover':
      return [
        msg`${{ attacker: who(network, step.attackers.slice(-1)) }} becomes an attacker, and rules out ${plural({ count: value }, { one: '# more person', other: '# more people' })}. Nobody else would rule out more.`,
        count > 0 ? msg`${group} could still be mistaken for ${person}.` : msg`Only ${person} is left.`,
      ];
    case 'discard':
      return msg`The algorithm used ${plural({ size }, { one: '# attacker', other: '# attackers' })} to single out ${person}. That is not fewer than in the best set, so it does not save this set.`;
    case 'target':
      return [
        ...goingBack(run, step, index),
        msg`The search chooses a crowd that has ${count} people: ${group}. It tries to make this crowd smaller, until its size is k = ${k}.`,
        msg`Only a new attacker who is in this crowd, or who splits it, can do that.`,
        mayBranchAfter(run, index)
          ? msg`The search skips people who cannot lead to a new and better set.`
          : msg`No such attacker can lead to a new and better set, so the search leaves this crowd.`,
      ];
    case 'branch':
      return [
        ...goingBack(run, step, index),
        msg`Try ${person} as the next attacker. This will make the crowd in the dashed rings smaller.`,
      ];
    case 'closed':
      return [
        msg`With ${plural({ size }, { one: '# attacker', other: '# attackers' })}, no crowd is too small. But the smallest crowd has size μ = ${{ mu: value }}, which is more than k = ${k}.`,
        best > 0 && size + 1 >= best
          ? msg`With one more attacker, this set would not be smaller than the best set, which has ${best}. So this attempt ends.`
          : msg`So another attacker is needed.`,
      ];
    case 'took-banned':
      return msg`${person} is in a crowd that is smaller than k = ${k}, and would have to join the attackers. But the search has already tried or excluded ${person} as an attacker here. So this attempt ends.`;
    case 'too-large':
      return [
        msg`${plural(count, {
          one: `${group} is in a crowd that is smaller than k = ${k}, and would have to join the attackers.`,
          other: `${group} are in crowds that are smaller than k = ${k}, and would have to join the attackers.`,
        })}`,
        msg`That would make ${{ total: size + count }} attackers, and the best set has ${best}. So this attempt cannot find a smaller set, and it ends.`,
      ];
    case 'lost-target':
      return size + count === network.names.length
        ? msg`Every crowd is smaller than k = ${k}. Everybody would have to join the attackers, and no crowd would be left. So this attempt ends.`
        : msg`Of the crowd that the search chose, these people are left: ${group}. None of them is in a crowd of at least ${k} people. So this attempt ends.`;
    case 'twins':
      return [
        ...goingBack(run, step, index),
        msg`Skip ${group}. The search has just tried ${person}, who is linked to the same other people, so the results would be the same.`,
      ];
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
    draws.length > 0 && msg`Chosen at random so far: ${names}.`,
    skipped > 0 &&
      msg`This run is long. You see only its first ${plural({ shown: steps.length - 1 }, { one: '# step', other: '# steps' })}, and then its result.`,
  ].flatMap((note) => (note ? [rich(note)] : []));
}
