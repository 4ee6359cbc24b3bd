// Shared by the questions that ask for as few attackers as possible.

import type { Step } from '../../explain/step';
import { counted, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import type { Network } from '../../model/network';
import { type Answer, isProved } from '../../model/results';
import { type Judgement, type Key, partly, right } from '../resolved';
import { UNPROVED } from './kind';

/** For a set that does what was asked. `reason` says how it does. */
export function judgeSize(size: number, best: Answer, reason: RichText): Judgement {
  if (best.size !== null && size > best.size)
    return partly(say`That works: ${reason} But it can be done with fewer than ${counted(size, 'attacker')}.`);
  if (size === 1) return right(say`Yes: ${reason} And one attacker is the fewest there can be.`);
  if (size <= (best.lowerBound ?? 1))
    return right(say`Yes: ${reason} Every set of fewer than ${size} attackers fails.`);
  return right(say`Yes: ${reason} No smaller set is known, though one may exist.`);
}

/** `test` says what a right set must do. */
export function keyWithSet(network: Network, best: Answer, test: RichText, step: Step = {}): Key {
  const [size, example] = [counted(best.attackers.length, 'attacker'), who(network, best.attackers, 12)];
  return {
    words: isProved(best)
      ? say`It takes ${size}, for example ${example}.`
      : say`The best found has ${size}: ${example}. Fewer may do.`,
    rule: say`Right is any set of ${size} ${test} A larger such set is half right.`,
    reply: { nodes: best.attackers },
    step: { ...step, preview: { attackers: best.attackers } },
    doubt: isProved(best) ? undefined : UNPROVED,
  };
}
