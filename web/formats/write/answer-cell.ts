import type { Answer } from '../../model/results';

/** An answer in a CSV file or the command's table, so always in English. Only a bare number and "none" are proved. */
export function answerCell(
  { status, size, lowerBound }: Pick<Answer, 'status' | 'size' | 'lowerBound'>,
  written: (count: number) => string = String,
): string {
  const [found, bound] = [written(size ?? 0), written(lowerBound ?? 1)];
  return { optimal: found, feasible: `${bound} to ${found}`, none: 'none', unknown: `unknown (${bound} or more)` }[
    status
  ];
}
