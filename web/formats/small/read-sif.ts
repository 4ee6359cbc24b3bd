import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Reader } from '../network/reader';
import { isMeasure, take } from '../table/cells';
import { contentLines } from '../text/text-lines';

const USUAL_RELATION = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts([ _-]with)?)$/;

/** Names may hold spaces in a file that has any tab. */
function* rowsIn(text: string): Generator<{ cells: string[]; line: number }> {
  const separator = text.includes('\t') ? / *\t[\t ]*/ : / +/;
  for (const { content, number } of contentLines(text, /^#/)) yield { cells: content.split(separator), line: number };
}

/** In SIF, the second word of each line is one of a few relations. Other rows of three words are read as a table. */
export function looksLikeSif(text: string): boolean {
  const rows = take(rowsIn(text.slice(0, 20_000)), 100).map(({ cells }) => cells);
  const links = rows.filter((cells) => cells.length > 1);
  const relations = [...new Set(links.map((cells) => cells[1] ?? ''))];
  if (links.length === 0 || links.some((cells) => cells.length < 3)) return false;
  const sources = new Set(rows.map(([source]) => source));
  const targets = links.flatMap((cells) => cells.slice(2));
  if (relations.some((word) => sources.has(word) || targets.includes(word))) return false;
  if (links.some(([source = '', , , more]) => more !== undefined && isMeasure(more) && !isMeasure(source)))
    return false;
  if (relations.every((word) => USUAL_RELATION.test(word))) return !links.flat().join('').includes('"');
  if (/[,;:"]/.test(links.flat().join(''))) return false;
  const areFew =
    relations.length * 2 <= links.length && relations.every((word) => /^([a-z][a-z _-]+|[A-Z_]{4,})$/.test(word));
  return areFew && new Set(rows.map(({ length }) => length)).size > 1 && targets.some((name) => sources.has(name));
}

export const readSif: Reader = (text, builder) => {
  for (const { cells, line } of rowsIn(text)) {
    const [name = '', relation, ...targets] = cells;
    if (relation && targets.length === 0) throw new InputError(msg`This SIF relation has no node after it.`, line);
    const source = builder.node(name, line);
    for (const target of targets) builder.link(source, builder.node(target, line), line);
  }
  return { format: 'sif' };
};
