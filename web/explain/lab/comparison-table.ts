// A comparison as rows of text, with its notes. The page, the report and the files all show these.
import { msg, plural, t } from '@lingui/core/macro';
import type { Cost, DefenceSettings } from '../../engine/lab-types';
import { formatDecimal, formatNumber, wholePercent } from '../../i18n/numbers';
import { type Message, translate } from '../../i18n/translate';
import { ATTACKER_LABELS, ATTACKERS, isPlanted, RISK_ROWS, type RiskRow, SEARCHES, USUAL_TRIALS } from './attackers';
import type { Column, Comparison } from './comparison';
import { DEFENCE_LABELS, promiseOf } from './defences';

export const RISK_LABELS: Readonly<Record<RiskRow, Message>> = {
  ...ATTACKER_LABELS,
  exact: msg`Planted accounts, exact search`,
  tolerant: msg`Planted accounts, tolerant search`,
};

/** The two ends differ while people or trials are undecided. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

export interface Cell {
  /** Empty while the answer has not come. */
  readonly text: string;
  /** Only if it is settled. A share is from 0 to 1. */
  readonly value?: number;
  /** For a risk, the most that it may be, from 0 to 1. */
  readonly risk?: number;
}

export interface Section {
  readonly title: string;
  readonly rows: readonly { readonly label: string; readonly cells: readonly Cell[] }[];
}

/** A number of people, or for planted accounts a rate. A trial that was not run counts as undecided. */
export function riskRange({ risks, trials }: Column, row: RiskRow): Range | undefined {
  if (!isPlanted(row)) {
    const risk = risks[row];
    return risk && { least: risk.singledOut.length, most: risk.singledOut.length + risk.undecided.length };
  }
  if (!trials) return undefined;
  const [{ successes, undecided }, { runs }] = [trials[row], USUAL_TRIALS];
  const open = undecided + runs - trials.runs;
  return { least: successes / runs, most: Math.min(1, (successes + open) / runs) };
}

const NOT_APPLICABLE: Cell = { text: '–' };

export function riskCell(column: Column, row: RiskRow, people: number): Cell {
  const range = riskRange(column, row);
  if (!range) return column.refusal || (isPlanted(row) && column.trialsRefusal) ? NOT_APPLICABLE : { text: '' };
  const { least, most } = range;
  const [format, risk] = isPlanted(row) ? [wholePercent, most] : [formatNumber, most / people];
  return least === most
    ? { text: format(least), value: least, risk }
    : { text: `${format(least)}…${format(most)}?`, risk };
}

function fewestCell({ defence, release }: Column): Cell {
  if (!defence || defence.method === 'noise' || defence.method === 'edits') return NOT_APPLICABLE;
  return { text: release?.status === 'optimal' ? t`yes` : t`no` };
}

function costRows({ network, columns }: Comparison): Section['rows'] {
  const row = (label: string, cell: (cost: Cost, column: Column) => Cell): Section['rows'][number] => ({
    label,
    cells: columns.map((column) =>
      column.cost ? cell(column.cost, column) : column.refusal ? NOT_APPLICABLE : { text: '' },
    ),
  });
  const count = (value: number): Cell => ({ text: formatNumber(value), value });
  const decimal = (value: number): Cell => ({ text: formatDecimal(value, 2), value });
  const central = columns[0]?.cost?.centralCount ?? Math.min(5, network.names.length);
  return [
    row(t`Links added`, ({ added }) => count(added)),
    row(t`Proved to be the fewest`, (_, column) => fewestCell(column)),
    row(t`Links removed`, ({ removed }) => count(removed)),
    row(t`False people`, ({ falsePeople }) => count(falsePeople)),
    row(t`Published links that are real`, ({ realShare }) => ({ text: wholePercent(realShare), value: realShare })),
    row(t`Mean distance`, ({ meanDistance }) => decimal(meanDistance.after)),
    row(t`Clustering`, ({ clustering }) => decimal(clustering.after)),
    row(t`Still among the ${central} most central`, ({ centralKept }) => count(centralKept)),
  ];
}

export function comparisonSections(comparison: Comparison): Section[] {
  const people = comparison.network.names.length;
  const rowsOf = (rows: readonly RiskRow[]): Section['rows'] =>
    rows.map((row) => ({
      label: translate(RISK_LABELS[row]),
      cells: comparison.columns.map((column) => riskCell(column, row, people)),
    }));
  return [
    { title: t`People who can be singled out, of ${people}`, rows: rowsOf(ATTACKERS) },
    { title: t`How often the attack succeeds`, rows: rowsOf(SEARCHES) },
    { title: t`Cost`, rows: costRows(comparison) },
  ];
}

export function columnName({ defence, isOwn }: Column): string {
  if (!defence) return t`Original`;
  if (isOwn) return t`Your defence`;
  if (defence.method === 'distances') return t`Crowds (${{ k: defence.k }},${{ l: defence.l }})`;
  return { degree: t`Equal degrees`, symmetry: t`Symmetry`, noise: t`Noise`, edits: t`Your own changes` }[
    defence.method
  ];
}

/** All that is needed to repeat the defence. */
function settingsOf(defence: DefenceSettings): string {
  const name = DEFENCE_LABELS[defence.method];
  if (defence.method === 'edits') return t`${name}.`;
  // A seed is written as it is typed, with no separators.
  const seed = String(defence.seed ?? 1);
  if (defence.method === 'noise') {
    const { epsilon } = defence;
    return defence.seed === undefined
      ? t`${name}, with ε = ${epsilon}. This noise is secret and drawn anew for this table, so it cannot be repeated.`
      : t`${name}, with ε = ${epsilon} and seed ${seed}.`;
  }
  const { k, effort = 1 } = defence;
  return defence.method === 'distances'
    ? t`${name}, with k = ${k}, ℓ = ${{ l: defence.l }}, seed ${seed} and effort ${effort}.`
    : t`${name}, with k = ${k}, seed ${seed} and effort ${effort}.`;
}

/** For each defence: its settings, and what it promises if it could be applied. */
export function defenceNotes({ columns }: Comparison): { name: string; text: string }[] {
  return columns.flatMap((column) => {
    const { defence, refusal } = column;
    if (!defence) return [];
    const settings = settingsOf(defence);
    return { name: columnName(column), text: refusal ? settings : `${settings} ${translate(promiseOf(defence))}` };
  });
}

/** Why some cells have no plain number, or a surprising one. */
export function warnings(comparison: Comparison): string[] {
  const { columns, knowledge } = comparison;
  const isOpen = (range: Range | undefined): boolean => range !== undefined && range.least < range.most;
  const lines = columns.flatMap((column) => {
    const [name, { refusal, trialsRefusal, wasCutShort }] = [columnName(column), column];
    return [
      refusal && t`“${name}” cannot be used here. ${refusal}`,
      trialsRefusal && t`The planted attack cannot be tried on “${name}”. ${trialsRefusal}`,
      wasCutShort &&
        t`Time ran out in the search for “${name}”. Its promise holds, but the same seed may give other links.`,
    ].flatMap((line) => line || []);
  });
  const risksOf = (column: Column | undefined) =>
    ATTACKERS.map((row) => (column && riskRange(column, row)?.least) ?? 0);
  const original = risksOf(columns[0]);
  if (columns.some((column) => risksOf(column).some((count, row) => count > (original[row] ?? 0)))) {
    lines.push(t`A defence can raise a count. Its false links make some people look more unusual to another attacker.`);
  }
  if (columns.some(({ defence, cost }) => defence?.method === 'noise' && cost?.added === 0 && cost.removed === 0)) {
    lines.push(
      t`By chance, this noise changed no link. Each planted attack meets new noise, also on the links of its accounts, so it can still fail.`,
    );
  }
  if (knowledge === 'adjacency') {
    lines.push(t`Here, attackers “who know distances” know only who is linked to them, as set under “Attackers know”.`);
  }
  if (columns.some((column) => RISK_ROWS.some((row) => isOpen(riskRange(column, row))))) {
    lines.push(
      t`A cell with a question mark is not settled. “3…7?” means at least 3 and at most 7. The undecided people or trials are not known to be safe.`,
    );
  }
  return lines;
}

/** How the numbers were found. */
export function methodNotes({ seed }: Comparison): string[] {
  const { accounts, victims, runs } = USUAL_TRIALS;
  return [
    t`The counts assume that attackers know how you look in the published network. So noise does not usually lower them. It makes the attackers' knowledge wrong, as the planted accounts show. False people are not counted.`,
    t`The planted attack is tried ${plural(runs, { one: '# time', other: '# times' })} with seed ${{ seed: String(seed) }}. Each trial plants ${accounts} accounts for ${victims} random victims, and then applies the defence with effort 0.01. The exact search needs the planted pattern unchanged. The tolerant search accepts a few changed links. Success is the chance of guessing every victim correctly. It is an estimate, so 0% is not a guarantee.`,
    t`Effort says how long we search for a cheaper defence: 1 is a full search, and 0.25 is a quarter of it. The same network, seed and effort give the same result, unless time runs out.`,
    t`The mean distance leaves out pairs who cannot reach each other. Clustering is the mean share of a person's pairs of friends who are linked. The most central people are those who are nearest to all the others, by the measure called harmonic closeness.`,
  ];
}

export function sizeNote({ network: { names, edges } }: Comparison): string {
  return t`The original network has ${plural({ people: names.length }, { one: '# person', other: '# people' })} and ${plural({ links: edges.length }, { one: '# link', other: '# links' })}.`;
}
