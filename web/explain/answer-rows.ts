// The rows of Solve's table. A network can have thousands of k, so long runs of equal answers share a row.

import type { Answer, Spectrum } from '../model/results';

const SHORTEST_FOLDED_RUN = 5;

/** The values of k from `from` to `to`, which all have the same answers. */
export interface AnswerRow {
  readonly from: number;
  readonly to: number;
}

const looksSame = (a: Answer | undefined, b: Answer | undefined): boolean =>
  a?.status === b?.status && a?.size === b?.size && a?.lowerBound === b?.lowerBound;

/** A run that contains a k from `unfolded` gets one row for each k. */
export function answerRows({ atLeast, exactly }: Spectrum, unfolded: readonly number[] = []): AnswerRow[] {
  const rows: AnswerRow[] = [];
  for (let from = 1, to = 1; from <= atLeast.length; from = ++to) {
    while (to < atLeast.length && looksSame(atLeast[to], atLeast[to - 1]) && looksSame(exactly[to], exactly[to - 1]))
      to++;
    const isFolded = to - from + 1 >= SHORTEST_FOLDED_RUN && !unfolded.some((k) => from <= k && k <= to);
    if (isFolded) rows.push({ from, to });
    else for (let k = from; k <= to; k++) rows.push({ from: k, to: k });
  }
  return rows;
}
