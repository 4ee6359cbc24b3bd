// A table of hospital records, drawn as one circle for each row.

import { t } from '@lingui/core/macro';
import { colourCrowds } from '../drawing/colouring';
import { crowdLooks, plainLooks } from '../drawing/scene';
import type { Step } from '../explain/step';
import { type Doc, newDoc } from '../model/document';
import type { Rng } from '../model/rng';

const COLUMNS = 3;
const TOWNS = ['Bath', 'York', 'Hull', 'Ely'];

export interface Records {
  readonly doc: Doc;
  /** The rows with the same details, smallest group first. */
  readonly crowds: readonly (readonly number[])[];
  readonly plain: Step;
  readonly coloured: Step;
}

/** A record's town, sex and age. Each is a choice between two, so it is 0 or 1. */
type Details = readonly [town: number, sex: number, age: number];

const BOTH = [0, 1];
const ALL_DETAILS = BOTH.flatMap((town) => BOTH.flatMap((sex) => BOTH.map((age): Details => [town, sex, age])));

/** An age from `start` to nine years more, such as "30s". */
export const decade = (start: number): string => t`${{ firstYear: start }}s`;

/** Whether one detail is enough to find the first group, so that a student need not compare whole records. */
function hasUniqueDetail([first, ...others]: readonly Details[]): boolean {
  return first?.some((value, column) => others.every((other) => other[column] !== value)) ?? false;
}

function recordLabel(town: string, isFemale: boolean, age: string): string {
  return isFemale
    ? t({ message: `${town}, F, ${age}`, comment: 'A patient’s record. F is short for “female”.' })
    : t({ message: `${town}, M, ${age}`, comment: 'A patient’s record. M is short for “male”.' });
}

/** Records in groups of the given sizes, smallest first. `ages` are the labels of the two ages that occur. */
export function records(rng: Rng, sizes: readonly number[], ages: readonly string[]): Records {
  const towns = rng.shuffled(TOWNS);
  let kinds: Details[];
  do kinds = rng.shuffled(ALL_DETAILS).slice(0, sizes.length);
  while (sizes.length > 2 && hasUniqueDetail(kinds));
  const details = kinds.map(([town, sex, age]) => recordLabel(towns[town] ?? '', sex === 0, ages[age] ?? ''));
  let groups: number[];
  // The first record is never in the smallest group, since students would guess it.
  do groups = rng.shuffled(sizes.flatMap((size, group) => new Array<number>(size).fill(group)));
  while (groups[0] === 0);
  const network = { names: groups.map((group) => details[group] ?? ''), edges: [] };
  const positions = groups.map((_, row) => ({ x: 190 * (row % COLUMNS), y: 125 * Math.floor(row / COLUMNS) }));
  const crowds = sizes.map((_, group) => groups.flatMap((own, row) => (own === group ? row : [])));
  const classes = crowds.map((nodes, group) => ({ nodes, distances: [group + 1] }));
  const looks = crowdLooks(
    groups.length,
    [],
    { mu: sizes[0] ?? 0, classes },
    colourCrowds(network.names, classes).colours,
  );
  return {
    doc: newDoc(t`Hospital records`, network, positions),
    crowds,
    plain: { scene: { network, positions, looks: plainLooks(groups.length) } },
    coloured: { scene: { network, positions, looks } },
  };
}
