import { msg, plural } from '@lingui/core/macro';
import { InputError, unlessRefused } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import type { Note } from '../network/reader';
import { withoutFormulaGuard } from '../text/formula-guard';
import { excerpt } from '../text/phrases';
import { column, isAll, isMeasure, shareValues, type Table } from './cells';
import { CELL_SEPARATORS, rankSeparators, splittingFor } from './detect/separators';
import { asSurvey } from './detect/survey';
import type { Grid } from './grid';
import { isIdHeading, isNameHeading, isPersonHeading, namedEnds } from './header-words';
import { gridOf } from './split/grid-of';
import { Lines } from './split/lines';

/** From its header on, and with the ids, or else the names, in the first column. */
function gridIn(text: string): Grid {
  const lines = new Lines(text);
  const separator = rankSeparators(lines).find((name) => CELL_SEPARATORS.includes(name)) ?? 'commas';
  const grid = gridOf(lines, splittingFor(lines, separator));
  const titles = grid.table.slice(0, 10).findIndex((cells) => cells.some(isIdHeading) && cells.some(isNameHeading));
  const heading = grid.table[titles];
  const key = heading?.findIndex(isIdHeading) ?? grid.table[0]?.findIndex(Boolean) ?? 0;
  return grid.below(Math.max(0, titles), (cells) => [cells[key] ?? '', ...cells.filter((_, at) => at !== key)]);
}

/** Headed by an id or a name, with each in one row, and with no two columns that name the same people. */
function listsNodes([heading = [], ...body]: Table): boolean {
  const [first = ''] = heading;
  if (!(isIdHeading(first) || isNameHeading(first)) || namedEnds(heading)) return false;
  if (new Set(column(body, 0)).size < body.length) return false;
  const words = body.map((cells) => cells.map((cell, at) => (at > 0 && isMeasure(cell) ? '' : cell)));
  const others = [...heading.keys()].slice(1, 20).filter((at) => !isNameHeading(heading[at] ?? ''));
  const hasFractions = body.some((cells) => cells.slice(1, 3).some((cell) => /^-?\d+[.,]\d+$/.test(cell)));
  const numbersLinks = others[0] === 1 && !hasFractions && shareValues(body, 1, 2);
  return !others.some((at) => shareValues(words, 0, at)) && !numbersLinks;
}

/** By itself, "name, club" may as well link people to their clubs. */
export function isOnlyNodes(table: Table): boolean {
  const [[first = '', second = '', third] = [], ...body] = table;
  if (isIdHeading(first) && isNameHeading(second)) return listsNodes(table);
  if (third === undefined || body.length < 2) return false;
  const holdsMeasures = (at: number) => isAll(column(body, at), isMeasure);
  // "student, age, town" and "role, name, town" describe people too, unlike "team, name, weight".
  if (isPersonHeading(first) && holdsMeasures(1) && !holdsMeasures(2))
    return listsNodes([['id', second, third], ...body]);
  return (
    listsNodes(table) ||
    (!holdsMeasures(0) && !holdsMeasures(2) && listsNodes(table.map(([a = '', b = '', ...rest]) => [b, a, ...rest])))
  );
}

/** Whether `text` can be the companion of a table of links. */
export function isNodeTable(text: string): boolean {
  const grid = unlessRefused(() => gridIn(text));
  // Microsoft Forms heads its answers "ID" too.
  return grid !== undefined && listsNodes(grid.table) && !asSurvey(grid, 0);
}

/** Names the nodes that the links brought in, and adds the lone ones. Returns a note for the summary. */
export function addNodeTable(text: string, builder: NetworkBuilder): Note {
  const grid = gridIn(text);
  const [heading = [], ...body] = grid.table;
  const labels = [heading.findIndex((cell) => /^label$/i.test(cell)), heading.findIndex(isNameHeading)];
  const label = labels.find((at) => at >= 0) ?? 0;
  // The links may give their ends by id or by name.
  const linked = (at: number) => column(body, at).filter((cell) => builder.has(cell)).length;
  const key = linked(label) > linked(0) ? label : 0;
  if (linked(key) === 0) return msg`the table of nodes is left out, since no link names any of them`;
  const seen = new Set<string>();
  for (const { cells, line } of grid.below(1, (cells) => cells.map(withoutFormulaGuard)).rows()) {
    const id = cells[key] ?? '';
    if (seen.has(id))
      throw new InputError(msg`Two rows of the table of nodes have the id ${{ id: excerpt(id) }}.`, line);
    if (id === '') continue;
    seen.add(id);
    builder.relabel(builder.node(id, line), cells[label]);
  }
  return msg`${plural({ count: seen.size }, { one: '# name', other: '# names' })} from the table of nodes`;
}
