// The answer to each question of Solve, with the attackers that show it.

import { msg, plural } from '@lingui/core/macro';
import { sentences, who } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import { type Message, rich } from '../i18n/translate';
import type { Doc, Question } from '../model/document';
import type { Network } from '../model/network';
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
      ? msg`No attack is worse, so the network is (${k},${l})-anonymous. The first number is the size of the smallest crowd. The second is the largest number of attackers.`
      : msg`A worse attack may exist.`;
  return { words: sentences(worstCase(network, found), rich(claim)), preview: { attackers: found.worst.attackers } };
}

function answerWords(aim: Aim, answer: Answer | undefined): Message {
  const [goal, size, least] = [aimText(aim), answer?.size ?? 0, answer?.lowerBound ?? 1];
  return {
    optimal: msg`${goal} needs ${plural(size, { one: '# attacker', other: '# attackers' })}.`,
    feasible: msg`${goal} can be reached with ${plural(size, { one: '# attacker', other: '# attackers' })}. Fewer may be enough, but not fewer than ${least}.`,
    none: msg`${goal} is impossible.`,
    unknown: msg`It is not known yet whether ${goal} is possible. If it is, it needs at least ${plural(least, { one: '# attacker', other: '# attackers' })}.`,
  }[answer?.status ?? 'unknown'];
}

/** The answer with its attackers' names. `other` is another smallest set to name in their place. */
export function answerInFull(
  network: Network,
  aim: Aim,
  answer: Answer | undefined,
  other?: readonly number[],
): RichText {
  const { series, k } = aim;
  if (answer?.status === 'none') {
    return rich(
      series === 'exactly'
        ? msg`No set of attackers gives a smallest crowd of exactly ${k}. So adim<sub>${k}</sub>(G) does not exist.`
        : msg`No set of attackers puts everybody else in a crowd of ${k} or more.`,
    );
  }
  if (answer?.status !== 'optimal') return rich(answerWords(aim, answer));
  const [attackers, size] = [who(network, other ?? answer.attackers, 8), answer.size ?? 0];
  return rich(
    series === 'exactly'
      ? msg`In an attack by ${attackers}, the smallest crowd has exactly ${plural(k, { one: '# person', other: '# people' })}. No smaller set does this, so adim<sub>${k}</sub>(G) = ${size}.`
      : msg`In an attack by ${attackers}, every crowd has at least ${plural(k, { one: '# person', other: '# people' })}. No smaller set does this.`,
  );
}

/** For every question but the guarantee. */
export function answerStep({ problem, k }: Question, spectrum: Spectrum): Step {
  if (problem === 'max') {
    const best = spectrum.atLeast.length;
    return {
      words: rich(
        msg`No attackers give a larger μ than ${best}. This best case is called k<sub>opt</sub>. It is not a guarantee, because the attackers can be other people.`,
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
