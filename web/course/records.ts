// A table of hospital records. Each row is a person without links, so that the judges for people can grade it.

import { t } from '@lingui/core/macro';
import type { Step } from '../explain/step';
import { formatNumber } from '../i18n/numbers';
import { newDoc } from '../model/document';
import type { Rng } from '../model/rng';
import type { ResolvedSlide } from '../slides/resolved';

const TOWNS = ['Bath', 'York', 'Hull', 'Ely'];

export interface Records {
  /** A slide that shows only the table, with no text yet. */
  readonly slide: ResolvedSlide;
  /** The rows with the same details, smallest group first. */
  readonly crowds: readonly (readonly number[])[];
  readonly plain: Step;
  /** The table with one more column, which counts the records with the same details. The `marked` rows stand out. */
  readonly counted: (marked: readonly number[]) => Step;
}

/** A record's town, sex and age. Each is a choice between two, so it is 0 or 1. */
type Details = readonly [town: number, sex: number, age: number];

const BOTH = [0, 1];
const ALL_DETAILS = BOTH.flatMap((town) => BOTH.flatMap((sex) => BOTH.map((age): Details => [town, sex, age])));

/** An age from `start` to nine years more, such as "30–39". */
export const decade = (start: number): string => t`${{ youngest: start }}–${{ oldest: start + 9 }}`;

/** Whether one detail is enough to find the first group, so that a student need not compare whole records. */
function hasUniqueDetail([first, ...others]: readonly Details[]): boolean {
  return first?.some((value, column) => others.every((other) => other[column] !== value)) ?? false;
}

/** Records in groups of the given sizes, smallest first. `ages` are the labels of the two ages that occur. */
export function records(rng: Rng, sizes: readonly number[], ages: readonly string[]): Records {
  const towns = rng.shuffled(TOWNS);
  let kinds: Details[];
  do kinds = rng.shuffled(ALL_DETAILS).slice(0, sizes.length);
  while (sizes.length > 2 && hasUniqueDetail(kinds));
  const details = kinds.map(([town, sex, age]) => [
    towns[town] ?? '',
    sex === 0 ? t`female` : t`male`,
    ages[age] ?? '',
  ]);
  let groups: number[];
  // The first record is never in the smallest group, since students would guess it.
  do groups = rng.shuffled(sizes.flatMap((size, group) => new Array<number>(size).fill(group)));
  while (groups[0] === 0);
  const network = { names: groups.map((group) => details[group]?.join(', ') ?? ''), edges: [] };
  const positions = groups.map((_, row) => ({ x: 0, y: 100 * row }));
  const head = [t`Record`, t`Town`, t`Sex`, t`Age`];
  const rows = groups.map((group, row) => [formatNumber(row + 1), ...(details[group] ?? [])]);
  const table = { kind: 'table', head, rows, people: [...groups.keys()] } as const;
  const counts = groups.map((group) => formatNumber(sizes[group] ?? 0));
  return {
    slide: { doc: newDoc(t`Hospital records`, network, positions), caption: '', steps: [], tableOnly: true },
    crowds: sizes.map((_, group) => groups.flatMap((own, row) => (own === group ? row : []))),
    plain: { sidePanel: table },
    counted: (marked) => ({
      sidePanel: {
        ...table,
        head: [...head, t`How many`],
        rows: rows.map((cells, row) => [...cells, counts[row] ?? '']),
        marked,
      },
    }),
  };
}
