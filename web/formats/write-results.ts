import type { Answer, Measurement } from '../engine/types';
import type { Spectrum } from '../model/chart';
import { letters } from '../model/names';
import { type Network, nameOf, namesOf } from '../model/network';
import { writeTable } from './write-table';

/** A row for each person who is not an attacker. */
export function writeClasses(network: Network, attackers: readonly number[], { classes }: Measurement): string {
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
  return writeTable([head, ...rows]);
}

/** A row for each problem and k, which ends in a cell for each attacker. */
export function writeSpectrum(network: Network, { atLeast, exactly }: Spectrum): string {
  const row = (problem: string, k: number, answer: Answer | undefined): (string | number)[] => [
    problem,
    k,
    answer?.status ?? 'unknown',
    answer?.size ?? '',
    answer?.lowerBound ?? '',
    ...namesOf(network, answer?.attackers ?? []),
  ];
  return writeTable([
    ['problem', 'k', 'status', 'size', 'lower bound', 'attackers'],
    ...atLeast.map((answer, index) => row('at-least', index + 1, answer)),
    ...atLeast.map((_, index) => row('exactly', index + 1, exactly[index])),
  ]);
}
