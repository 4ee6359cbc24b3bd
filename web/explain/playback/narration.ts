// One sentence for each step of a run.

import type { StepKind, Trace, TracedAlgorithm, TraceStep } from '../../engine/paper-types';
import { agreeing, counted, people, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import type { Network } from '../../model/network';

export interface Run {
  readonly algorithm: TracedAlgorithm;
  readonly k: number;
  readonly network: Network;
  readonly trace: Trace;
}

export function maximises(algorithm: TracedAlgorithm): boolean {
  return algorithm === 'II' || algorithm === 'IV';
}

export function beginsRound({ kind }: TraceStep): boolean {
  return kind === 'start' || kind === 'draw' || kind === 'victim';
}

/** The attackers whose crowds explain the step: for a step that absorbs, those from before it. */
export function observersAt({ kind, attackers, marked }: TraceStep): readonly number[] {
  if (kind === 'start' || kind === 'draw' || kind === 'exhausted') return [];
  if (kind === 'branch') return attackers.slice(0, -1);
  const absorbs = ['absorb', 'took-banned', 'too-large', 'lost-target'].includes(kind);
  return absorbs ? attackers.filter((node) => !marked.includes(node)) : attackers;
}

function conclusion({ algorithm, k, network, trace: { answer, timedOut } }: Run): RichText {
  if (answer.status === 'none')
    return say`Done: no set of attackers has μ ${algorithm === 'search' ? '=' : '≥'} ${k}. That is proved.`;
  if (timedOut && answer.status !== 'optimal') {
    if (answer.size === null) return 'Time ran out before any set was found. That does not prove that there is none.';
    const open = maximises(algorithm) ? say`The largest μ may be far higher.` : 'Fewer may do.';
    return say`Time ran out before the run was finished. Its best so far is ${counted(answer.size, 'attacker')} with μ = ${answer.mu ?? 0}. ${open}`;
  }
  if (answer.size === null) return 'Done: no set was found. That does not prove that there is none.';
  const found = say`Done: ${counted(answer.size, 'attacker')} with μ = ${answer.mu ?? 0}: ${who(network, answer.attackers)}.`;
  if (maximises(algorithm) && answer.status !== 'optimal')
    return say`${found} ${algorithm === 'II' ? 'A smaller set may reach the same μ.' : 'Other draws may find a larger μ.'}`;
  if (algorithm === 'II') return say`${found} No set has a larger μ.`;
  return say`${found} ${answer.status === 'optimal' ? 'No smaller set works.' : 'This run does not prove it the fewest.'}`;
}

function whyAbsorb({ algorithm, k }: Run, { value, best, marked }: TraceStep): RichText {
  if (maximises(algorithm))
    return say`To beat μ = ${best ?? 0}, no crowd of ${value} can stay, and more attackers never make a crowd grow`;
  if (value >= k)
    return 'This set reaches k, but is no smaller than the best. The algorithm has no rule for stopping here, and takes its next step';
  const smallest =
    marked.length > value
      ? `The ${marked.length / value} smallest crowds, of ${value} each, are`
      : `The smallest crowd, of ${value}, is`;
  return say`${smallest} below k = ${k}, and more attackers never make a crowd grow`;
}

function whyRecord({ algorithm, k }: Run, { attackers, value }: TraceStep, victim: RichText): RichText {
  const count = counted(attackers.length, 'attacker');
  if (maximises(algorithm))
    return say`μ = ${value} is the largest so far: keep this set. The run goes on, as a later step or start may give more.`;
  const other = algorithm === 'V' ? 'victim' : 'start';
  const goesOn =
    attackers.length > 1
      ? `The run goes on, as another ${other} may take fewer.`
      : `None can take fewer, but the algorithm goes on while any ${other} is untried.`;
  if (algorithm === 'V') return say`${victim} is singled out by ${count}, the fewest so far: keep this set. ${goesOn}`;
  if (algorithm !== 'search')
    return say`μ = ${value} reaches k = ${k}, with ${count}, the fewest so far: keep this set. ${goesOn}`;
  return say`μ = ${value} is exactly k, with ${count}: keep this set. ${attackers.length > 1 ? 'The search goes on, to find a smaller set or prove that there is none.' : 'None can be smaller.'}`;
}

export function narrate(run: Run, index: number): RichText {
  const { network, k, trace } = run;
  const step = trace.steps[index];
  if (!step) return '';
  const { attackers, marked, value } = step;
  const named = (nodes: readonly number[]): RichText => who(network, nodes, 5);
  const [subject, group] = [named([step.subject ?? -1]), named(marked)];
  const join = agreeing(marked.length, 'joins', 'join');
  const draws = trace.steps.slice(0, index + 1).filter(({ kind }) => kind === 'draw').length;
  const sentences: Record<StepKind, RichText> = {
    start: say`Start with ${subject} as the only attacker.`,
    draw: say`Draw ${draws} of ${value} falls on ${subject}, who starts as the only attacker.`,
    measure: say`The distances to ${named(attackers)} sort the others into crowds. The smallest ${marked.length > value ? 'have' : 'has'} ${people(value)}: ${group}.`,
    absorb: say`${whyAbsorb(run, step)}: ${group} ${join} the attackers.`,
    record: whyRecord(run, step, subject),
    exhausted: say`Everybody has become an attacker, so starting from ${subject} gives nothing more.`,
    victim: say`The victim is ${subject}. The attackers must rule out each of the other ${people(marked.length)}.`,
    cover: say`${named(attackers.slice(-1))} rules out ${value} more, and nobody rules out more than that. ${marked.length > 0 ? say`${subject} still hides with ${group}.` : say`Only ${subject} is left.`}`,
    discard: say`Singling out ${subject} took ${counted(attackers.length, 'attacker')}, no fewer than the best set: drop this one.`,
    target: say`Aim to cut the crowd of ${group} from ${marked.length} down to ${k}. A new attacker must be in it or split it; those who cannot help are skipped.`,
    branch: say`Try adding ${subject}, who cuts into that crowd.`,
    closed: say`${marked.length > 0 ? say`${group} fell into crowds under ${k} and had to join.` : say`No crowd is under ${k}.`} μ = ${value} is still above k.`,
    'took-banned': say`${subject} falls into a crowd under ${k} and would have to join, but sets with ${subject} are already dealt with: give up here.`,
    'too-large': say`Crowds under ${k} must join the attackers, ${step.best ? say`so this set cannot beat the best, of ${step.best}` : 'and that leaves too few people'}: give up here.`,
    'lost-target': say`The crowd aimed at breaks into pieces under ${k}: give up here.`,
    twins: say`Skip ${group}: they have the same links as ${subject}, so swapping them changes no distance, and trying them would only repeat that search.`,
    done: conclusion(run),
  };
  return sentences[step.kind];
}
