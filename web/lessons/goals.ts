// Exercises: any valid set is accepted, and compared with the optimum.

import type { Ask } from '../engine/bridge';
import { type Answer, type Measurement, toGraph } from '../engine/types';
import type { Doc, Goal } from '../model/document';
import type { Network } from '../model/network';
import { say, type Words, who } from '../model/sentence';
import { counted, people } from '../model/words';
import { type Activity, crowdOf, type Feedback, picking, right, wrong } from './activity';

const TIME_LIMIT = 10;

const HINTS: Record<Goal['kind'], string> = {
  'single-out':
    'Look at who still shares the victim’s crowd. Add an attacker who is nearer to the victim than to most of them, or farther.',
  exactly:
    'Try single attackers first. If a crowd is too small, make its people attackers; if all are too large, split one.',
  'at-least':
    'Start from one attacker, and make everybody in a crowd that is too small an attacker too. If nobody is left, start elsewhere.',
};

export function describeGoal(network: Network, goal: Goal): Words {
  if (goal.kind === 'single-out') return say`Single out ${who(network, goal.victim)} with as few attackers as you can.`;
  const target = goal.kind === 'exactly' ? say`μ = ${goal.k} exactly` : say`μ ≥ ${goal.k}`;
  return say`Reach ${target} with as few attackers as you can, or say that it is impossible.`;
}

export function optimumFor(ask: Ask, { network, knowledge }: Doc, goal: Goal): Promise<Answer> {
  const request = { graph: toGraph(network, knowledge), timeLimit: TIME_LIMIT };
  if (goal.kind === 'single-out') return ask('singleOut', { ...request, victim: goal.victim });
  return ask('fewest', { ...request, problem: goal.kind, k: goal.k });
}

/** Why the set misses the goal, if it does. */
function fault(goal: Goal, { network, attackers }: Doc, measurement: Measurement): Words | undefined {
  const named = (nodes: readonly number[]): Words => who(network, nodes);
  if (goal.kind === 'single-out') {
    const victim = who(network, goal.victim);
    if (attackers.includes(goal.victim)) return say`${victim} is the victim, and cannot be an attacker.`;
    const others = crowdOf(measurement, goal.victim).nodes.filter((node) => node !== goal.victim);
    return others.length > 0 ? say`${victim} still has the same distances as ${named(others)}.` : undefined;
  }
  const { mu, classes } = measurement;
  if (mu < goal.k) return say`μ = ${mu}, below ${goal.k}: the crowd of ${named(classes[0]?.nodes ?? [])} is too small.`;
  if (mu > goal.k && goal.kind === 'exactly')
    return say`μ = ${mu}: even the smallest crowd has ${people(mu)}, not ${goal.k}.`;
  return undefined;
}

function comparison(size: number, { size: best, lowerBound, status }: Answer): Words {
  const works = say`That works, with ${counted(size, 'attacker')}.`;
  if (size <= (lowerBound ?? 1)) return say`${works} No smaller set does: that is proved.`;
  if (status === 'optimal') return say`${works} The fewest is ${best ?? 0}: can you find such a set?`;
  if (best !== null && best < size)
    return say`${works} The engine found a set of ${best ?? 0}, and it takes at least ${lowerBound ?? 1}.`;
  return say`${works} The engine found no smaller set in its time, but has only proved that it takes at least ${lowerBound ?? 1}.`;
}

function judgeImpossible({ status, size }: Answer): Feedback {
  if (status === 'none') return right('Right: the engine has proved that no set of attackers does it.');
  if (size === null) return wrong('The engine could not decide that in its time: it found neither a set nor a proof.');
  return wrong(say`It is possible: there is a set of ${counted(size, 'attacker')}.`);
}

export function goalActivity(doc: Doc, goal: Goal, words: Partial<Pick<Activity, 'text' | 'hint'>> = {}): Activity {
  const bySet = picking(async (measurement, tried, ask) => {
    const why = fault(goal, tried, measurement);
    return why ? wrong(why) : right(comparison(tried.attackers.length, await optimumFor(ask, doc, goal)));
  });
  return {
    doc,
    text: 'Attackers sort everybody else into crowds by their distances. μ is the size of the smallest crowd.',
    task: describeGoal(doc.network, goal),
    hint: HINTS[goal.kind],
    ...words,
    input:
      goal.kind === 'single-out'
        ? { kind: 'attackers', victim: goal.victim }
        : { kind: 'attackers', mayBeImpossible: true },
    check: async (ask, tried, reply) =>
      reply.impossible ? judgeImpossible(await optimumFor(ask, doc, goal)) : bySet.check(ask, tried, reply),
  };
}
