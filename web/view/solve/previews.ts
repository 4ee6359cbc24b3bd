// The attackers that belong to each question of Solve, and the caption that the picture gives them.

import { msg, plural } from '@lingui/core/macro';
import { answerTo } from '../../explain/answers';
import { aimText } from '../../explain/why';
import type { Message } from '../../i18n/translate';
import type { Question } from '../../model/document';
import { type Guarantee, isProved, type Spectrum } from '../../model/results';

export interface Preview {
  readonly attackers: readonly number[];
  readonly words: Message;
  readonly proved: boolean;
}

const WAITING: Preview = { attackers: [], words: msg`The search has no attackers to show yet.`, proved: false };

function worstPreview({ worst: { attackers, mu }, kLowerBound }: Guarantee): Preview {
  const [count, proved] = [attackers.length, kLowerBound === mu];
  const words = proved
    ? msg`The picture shows the worst ${plural(count, { one: 'attacker', other: 'attackers' })}.`
    : msg`The picture shows the worst ${plural(count, { one: 'attacker', other: 'attackers' })} found so far.`;
  return { attackers, proved, words };
}

export function previewOf(
  { problem, k }: Question,
  guarantee: Guarantee | undefined,
  solved: Spectrum | null,
): Preview {
  if (problem === 'anonymity') return guarantee ? worstPreview(guarantee) : WAITING;
  if (!solved) return WAITING;
  const aim = problem === 'max' ? ({ series: 'at-least', k: solved.atLeast.length } as const) : { series: problem, k };
  const answer = answerTo(solved, aim);
  const [attackers, proved, goal] = [answer?.attackers ?? [], isProved(answer), aimText(aim)];
  const count = attackers.length;
  if (count === 0)
    return proved
      ? { attackers, proved, words: msg`No set of attackers gives ${goal}, so the picture shows none.` }
      : WAITING;
  const words =
    problem === 'max'
      ? msg`The picture shows the best case: ${plural(count, { one: '# attacker', other: '# attackers' })} with μ = ${{ mu: aim.k }}.`
      : msg`The picture shows ${plural(count, { one: '# attacker', other: '# attackers' })} with ${goal}.`;
  return { attackers, proved, words };
}
