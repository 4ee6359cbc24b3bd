import { letters } from '../../model/names';
import { type Network, nameOf, namesOf } from '../../model/network';
import type { Answer, Measurement, Spectrum } from '../../model/results';
import type { Rows } from './write-table';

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

export function texAnswerCell({ status, size, lowerBound }: Pick<Answer, 'status' | 'size' | 'lowerBound'>): string {
  return { optimal: `${size}`, feasible: `${lowerBound}\\ldots${size}?`, none: '--', unknown: '?' }[status];
}

/** A row for each person who is not an attacker. */
export function classRows(network: Network, attackers: readonly number[], { classes }: Measurement): Rows {
  const kept = attackers.slice(0, classes[0]?.distances.length);
  const head = ['name', 'crowd', 'crowd size', ...namesOf(network, kept).map((name) => `distance to ${name}`)];
  const rows = classes.flatMap(({ nodes, distances }, index) =>
    nodes.map((node) => [
      nameOf(network, node),
      letters(index),
      nodes.length,
      ...distances.map((distance) => distance ?? '∞'),
    ]),
  );
  return [head, ...rows];
}

/** A row for each problem and k, which ends in a cell for each attacker. pandas and R need all rows equally long. */
export function spectrumRows(network: Network, { atLeast, exactly }: Spectrum): Rows {
  const most = [...atLeast, ...exactly].reduce((count, answer) => Math.max(count, answer?.attackers.length ?? 0), 1);
  const places = Array.from({ length: most }, (_, place) => place);
  const padded = (names: readonly string[]): string[] => places.map((place) => names[place] ?? '');
  const row = (problem: string, k: number, answer: Answer | undefined): (string | number)[] => [
    problem,
    k,
    answer?.status ?? 'unknown',
    answer?.size ?? '',
    answer?.lowerBound ?? '',
    ...padded(namesOf(network, answer?.attackers ?? [])),
  ];
  return [
    ['problem', 'k', 'status', 'size', 'lower bound', ...places.map((place) => `attacker ${place + 1}`)],
    ...atLeast.map((answer, index) => row('at-least', index + 1, answer)),
    ...atLeast.map((_, index) => row('exactly', index + 1, exactly[index])),
  ];
}
