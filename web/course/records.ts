// A table of hospital records, drawn as one circle for each row.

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

/** Whether the first kind of record could be found by one rare word, without comparing whole records. */
function hasOwnWord([first = [], ...others]: readonly string[][]): boolean {
  return first.some((word) => !others.flat().includes(word));
}

/** Rows in groups of the given sizes, rising. The groups differ in few details, so that they must be read with care. */
export function records(rng: Rng, sizes: readonly number[], ages: readonly [string, string]): Records {
  const towns = rng.shuffled(TOWNS).slice(0, 2);
  const all = towns.flatMap((town) => ['F', 'M'].flatMap((sex) => ages.map((age) => [town, sex, age])));
  let kinds: string[][];
  do kinds = rng.shuffled(all).slice(0, sizes.length);
  while (sizes.length > 2 && hasOwnWord(kinds));
  const details = kinds.map((words) => words.join(', '));
  let groups: number[];
  // The smallest group is never the first that a reader meets.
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
    doc: newDoc('Hospital records', network, positions),
    crowds,
    plain: { scene: { network, positions, looks: plainLooks(groups.length) } },
    coloured: { scene: { network, positions, looks } },
  };
}
