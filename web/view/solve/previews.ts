// Which attackers belong to each question of Solve, and how the picture introduces them.

import { aimText } from '../../explain/why';
import { agreeing, counted, say } from '../../i18n/legacy';
import type { RichText } from '../../i18n/rich-text';
import type { Question } from '../../model/document';
import type { Spectrum } from '../../model/results';
import { type Answer, type Guarantee, isProved } from '../../model/results';

export interface Preview {
  readonly attackers: readonly number[];
  readonly words: RichText;
  readonly proved: boolean;
}

const NO_SET: Answer = { status: 'none', size: null, lowerBound: null, attackers: [], mu: null };
const WAITING: Preview = { attackers: [], words: 'The search has no attackers to show yet.', proved: false };

export function previewOf(
  { problem, k }: Question,
  guarantee: Guarantee | undefined,
  solved: Spectrum | null,
): Preview {
  if (problem === 'anonymity') {
    if (!guarantee) return WAITING;
    const { attackers, mu } = guarantee.worst;
    const [worst, proved] = [agreeing(attackers.length, 'attacker', 'attackers'), guarantee.kLowerBound === mu];
    return {
      attackers,
      proved,
      words: proved ? `Preview: the worst ${worst}.` : `Preview: the worst ${worst} found so far.`,
    };
  }
  if (!solved) return WAITING;
  if (problem === 'max') {
    const attackers = solved.atLeast.at(-1)?.attackers ?? [];
    return {
      attackers,
      proved: true,
      words: say`Preview: the least revealing ${agreeing(attackers.length, 'attacker', 'attackers')}, with μ = ${solved.atLeast.length}.`,
    };
  }
  const answer = k > solved.atLeast.length ? NO_SET : (problem === 'exactly' ? solved.exactly : solved.atLeast)[k - 1];
  const [goal, proved] = [aimText({ series: problem, k }), isProved(answer)];
  if (answer?.size)
    return {
      attackers: answer.attackers,
      proved,
      words: say`Preview: ${counted(answer.size, 'attacker')} with ${goal}.`,
    };
  return proved
    ? { attackers: [], proved, words: say`No attackers have ${goal}, so there are none to show.` }
    : WAITING;
}
