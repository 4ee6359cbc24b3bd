// The answer to each question of Solve, with the attackers that show it.

import { msg, plural } from '@lingui/core/macro';
import { sentences } from '../i18n/lists';
import { type Message, rich } from '../i18n/translate';
import type { Doc, Question } from '../model/document';
import type { Answer, Guarantee, Spectrum } from '../model/results';
import type { Step } from './step';
import { worstCase } from './verdict';
import { type Aim, aimText } from './why';

const NO_SET: Answer = { status: 'none', size: null, lowerBound: null, attackers: [], mu: null };

/** Undefined if the search has not reached this k yet. */
export function answerTo({ atLeast, exactly }: Spectrum, { series, k }: Aim): Answer | undefined {
  return k > atLeast.length ? NO_SET : (series === 'exactly' ? exactly : atLeast)[k - 1];
}

export function guaranteeStep({ network, question: { l } }: Doc, found: Guarantee): Step {
  const k = found.kLowerBound;
  const claim =
    k === found.worst.mu
      ? msg`No attack is worse, so the network is (${k},${l})-anonymous: that is (smallest crowd, most attackers).`
      : msg`A worse attack may exist.`;
  return { words: sentences(worstCase(network, found), rich(claim)), preview: { attackers: found.worst.attackers } };
}

function answerWords(aim: Aim, answer: Answer | undefined): Message {
  const [goal, size, least] = [aimText(aim), answer?.size ?? 0, answer?.lowerBound ?? 1];
  return {
    optimal: msg`${goal} takes ${plural(size, { one: '# attacker', other: '# attackers' })}.`,
    feasible: msg`${goal} can be reached with ${plural(size, { one: '# attacker', other: '# attackers' })}. That is not proved to be the fewest, but it takes at least ${least}.`,
    none: msg`${goal} is impossible.`,
    unknown: msg`It is not known yet whether ${goal} is possible. If it is, it takes at least ${plural(least, { one: '# attacker', other: '# attackers' })}.`,
  }[answer?.status ?? 'unknown'];
}

/** For every question but the guarantee. */
export function answerStep({ problem, k }: Question, spectrum: Spectrum): Step {
  if (problem === 'max') {
    const best = spectrum.atLeast.length;
    return {
      words: rich(
        msg`The largest μ that any attackers give is ${best}, called k<sub>opt</sub>. It is no guarantee, because attackers may choose other places.`,
      ),
      preview: { attackers: spectrum.atLeast.at(-1)?.attackers ?? [] },
    };
  }
  const chosen: Aim = { series: problem === 'exactly' ? problem : 'at-least', k };
  const answer = answerTo(spectrum, chosen);
  return {
    words: rich(answerWords(chosen, answer)),
    preview: { attackers: answer?.attackers ?? [] },
    sidePanel: { kind: 'chart', spectrum, chosen },
  };
}
