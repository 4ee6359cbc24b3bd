import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import { withoutFormulaGuard } from '../text/formula-guard';
import { counted, excerpt } from '../text/phrases';
import { column, isMeasure, shareValues, type Table } from './cells';
import { namedEnds } from './guess/header-words';
import { sampleOf } from './read-edge-list';
import { rankSeparators } from './split/choose-separator';
import type { Row } from './split/delimited-rows';
import { Lines } from './split/lines';
import { rowsOf } from './split/separators';

const NAME = /^((full|display)[ _]?)?(label|name|nombre|naam|nom|nome|navn|namn)$/i;
const ID = /^((node|vertex|person)[ _]?)?id$|^(node|vertex|person|key)$/i;

function rowsIn(text: string): Generator<Row> {
  const lines = new Lines(text);
  return rowsOf(lines, rankSeparators(lines).find((name) => /tabs|commas|semicolons/.test(name)) ?? 'commas');
}

/** Headed by an id or a name, with each in one row, and with no two columns that name the same people. */
function listsNodes([heading = [], ...body]: Table): boolean {
  const [first = ''] = heading;
  if (!(ID.test(first) || NAME.test(first)) || namedEnds(heading)) return false;
  if (new Set(column(body, 0)).size < body.length) return false;
  const words = body.map((cells) => cells.map((cell, at) => (at > 0 && isMeasure(cell) ? '' : cell)));
  const others = [...heading.keys()].slice(1, 20).filter((at) => !NAME.test(heading[at] ?? ''));
  const hasFractions = body.some((cells) => cells.slice(1, 3).some((cell) => /^-?\d+[.,]\d+$/.test(cell)));
  const numbersLinks = others[0] === 1 && !hasFractions && shareValues(body, 1, 2);
  return !others.some((at) => shareValues(words, 0, at)) && !numbersLinks;
}

/** By itself, "name, club" may as well link people to their clubs. */
export function isOnlyNodes(table: Table): boolean {
  const [first = '', second = '', third] = table[0] ?? [];
  return ((ID.test(first) && NAME.test(second)) || (third !== undefined && table.length > 2)) && listsNodes(table);
}

/** Whether `text` can be the companion of a table of links. */
export function isNodeTable(text: string): boolean {
  try {
    return listsNodes(sampleOf(rowsIn(text)).map(({ cells }) => cells));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Names the nodes that the links brought in, and adds the lone ones. Returns a note for the summary. */
export function addNodeTable(text: string, builder: NetworkBuilder): string {
  const [heading = [], ...body] = sampleOf(rowsIn(text)).map(({ cells }) => cells);
  const label =
    [/^label$/i, NAME].map((word) => heading.findIndex((cell) => word.test(cell))).find((at) => at >= 0) ?? 0;
  // The links may give their ends by id or by name.
  const linked = (at: number) => column(body, at).filter((cell) => builder.has(cell)).length;
  const key = linked(label) > linked(0) ? label : 0;
  if (linked(key) === 0) return 'the table of nodes is left out, since no link names any of them';
  const rows = rowsIn(text);
  rows.next();
  const seen = new Set<string>();
  for (const { cells, line } of rows) {
    const id = withoutFormulaGuard(cells[key] ?? '');
    if (seen.has(id)) throw new InputError(`Two rows of the table of nodes have the id ${excerpt(id)}.`, line);
    if (id === '') continue;
    seen.add(id);
    builder.relabel(builder.node(id, line), withoutFormulaGuard(cells[label] ?? ''));
  }
  return `${counted(seen.size, 'name')} from the table of nodes`;
}
