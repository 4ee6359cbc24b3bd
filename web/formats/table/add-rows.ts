import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import { withoutFormulaGuard } from '../text/formula-guard';
import { excerpt } from '../text/phrases';
import { isNumber } from './cells';
import { namesInList, personInHeading, type Role } from './roles';
import type { Row } from './split/delimited-rows';

export interface Plan {
  readonly roles: readonly Role[];
  readonly header: Row | undefined;
  /** Those whom the first rows name, by `looseName`. */
  readonly people: ReadonlySet<string>;
  /** Cells are answers, so "nobody" is no name, and a link is expected from both its ends. */
  readonly isSurvey: boolean;
  readonly isBipartite: boolean;
}

export interface Tally {
  links: number;
  hasOtherColumns: boolean;
  /** The first row that brought in each node by naming it alone. */
  readonly loneRows: Row[];
  /** A note on each kind of row or answer that was left out. */
  readonly skipped: Map<string, string>;
}

const NOBODY =
  /^([-–—/?.0]+|n\/?a|no|none|no[- ]?one|nobody|false|nein|nee|non|não|niemand|keiner?|nadie|ningun[oa]|personne|aucun|nessuno|ninguém)\.?$/i;
const SUM = /^((grand |sub)?totals?|sum|summe|gesamt|totaal|totale|somme|suma):?$/i;
const UNIT = /^([([].*[)\]])?$/;

/** Adds the rows below the titles and the header, skipping the header where it is repeated. */
export function addRows(rows: Iterable<Row>, plan: Plan, builder: NetworkBuilder): Tally {
  const { roles, header, people, isSurvey } = plan;
  const tally: Tally = { links: 0, hasOtherColumns: false, loneRows: [], skipped: new Map() };
  const heading = header?.cells ?? [];
  const typeColumn = heading.findIndex((cell) => /^type$/i.test(cell));
  const person = roles.indexOf('person');
  const linking = roles.flatMap((role, at) => (role === 'person' || role === 'ignore' ? [] : at));
  if (roles.lastIndexOf('person') !== person || person < 0 || linking.length === 0) {
    throw new InputError('Choose one column for the person, and at least one for whom they are linked to.');
  }
  const skip = (kind: string, text: string) => tally.skipped.set(kind, `${kind} ${excerpt(text.trim())} skipped`);

  function namedIn(cells: readonly string[]): string[] {
    const names: string[] = [];
    for (const at of linking) {
      const cell = nameIn(cells[at]);
      if (cell === undefined) continue;
      if (isSurvey && NOBODY.test(cell) && !people.has(cell.toLowerCase())) skip('answers such as', cell);
      else if (roles[at] === 'list') for (const name of namesInList(cell, people)) names.push(name);
      else names.push(roles[at] === 'ticked' ? personInHeading(heading[at] ?? '') : cell);
    }
    return names;
  }

  for (const row of rows) {
    const { cells, line } = row;
    const isHeading = cells.length === heading.length && cells.every((cell, index) => cell === heading[index]);
    if (isHeading && row.isExplicit === header?.isExplicit) continue;
    const source = nameIn(cells[person]);
    if (header && line === header.line + 1 && cells.length > 2 && cells.every((cell) => UNIT.test(cell)) && !source) {
      skip('row of units', cells.join(' '));
      continue;
    }
    const targets = namedIn(cells);
    if (source && targets.length > 0) {
      const from = builder.node(source, line);
      for (const target of targets) {
        const to = builder.node(plan.isBipartite ? `\0${target}` : target, line, target);
        if (isSurvey) builder.entry(from, to, line);
        else builder.link(from, to, line);
        tally.links++;
      }
      tally.hasOtherColumns ||= cells.length > 2 && cells.filter(Boolean).length > 2;
      if (typeColumn >= 0 && /^directed$/i.test(cells[typeColumn] ?? '')) builder.markDirected();
      continue;
    }
    const name = source ?? targets[0];
    if (isSurvey && !source) skip('rows without a person, such as', cells.join(' '));
    else if (!name) throw new InputError('This row has no name in either node column.', line);
    else if (SUM.test(name) && !builder.has(name) && cells.some(isNumber)) skip('row', cells.join(' '));
    else {
      if (!builder.has(name)) tally.loneRows.push(row);
      builder.node(name, line);
    }
  }
  return tally;
}

function nameIn(cell: string | undefined): string | undefined {
  return cell?.trim() ? withoutFormulaGuard(cell) : undefined;
}
