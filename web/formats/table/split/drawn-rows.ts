import { InputError } from '../../../model/errors';
import { excerpt } from '../../text/phrases';
import { column, isAll, isNumber, shareValues, take } from '../cells';
import type { Row } from './delimited-rows';
import { type Lines, maskQuoted, withoutAnnotations } from './lines';

/** How links are drawn between names, as on a board. */
export type Stroke = 'arrows' | 'dashes';

export const ARROW = /<?[-=–—]{1,4}>|<-{1,4}|-{2,4}|[→←↔⟶⟵⟷⇒⇔➔➝]/;
export const ONE_WAY_ARROW = /(?<![<=-])[-=–—]{1,4}>|<-{1,4}(?![->])|[→←⟶⟵⇒➔➝]/;
export const SPACED_DASH = /\s[-–—−]\s/;
const LONG_DASH = /[–—−]/;
export const DASH = /[-–—−]/;
/** What follows the last name: "[weight=3]", "(3)", ": 3", ", 3", or more cells after a tab. */
const ATTRIBUTES = /\s?\[\w+\s?=[^[]*\]$|\s\([-\d.,]+\)$|(?::\s|[,;]\s?)-?[\d.]+$|\t/;
const BARE_WEIGHT = /\s-?[\d.]+(?:,\d+)?$/;
const LIST_MARKER = /^(?:[-*•]|\d+[.)])\s+(?=[\p{L}\d"])/u;

/** Reads "a -> b", chains such as "a -- b -- c", and several links on a line, as in "1-2, 2-3". */
export function* drawnRows(lines: Lines, stroke: Stroke): Generator<Row> {
  const dropsWeights = endsInBareWeights(take(pairs(lines, stroke), 1000));
  for (const { cells, line, isExplicit } of pairs(lines, stroke)) {
    const ends = cells.map((name, index) => unquote(index > 0 && dropsWeights ? name.replace(BARE_WEIGHT, '') : name));
    yield { cells: ends, line, isExplicit };
  }
}

function* pairs(lines: Lines, stroke: Stroke): Generator<Row> {
  for (const { content, number: line } of lines.data()) {
    if (/^[-=\s]+$/.test(content)) continue;
    const drawn = withoutAnnotations(content).trim().replace(LIST_MARKER, '');
    const mark = stroke === 'arrows' ? ARROW : dashIn(drawn);
    for (const statement of statements(drawn, mark)) {
      const names = namesIn(statement, mark, line);
      const isExplicit = statement.includes('"');
      if (names.length === 1 && unquote(statement).trim() !== '') yield { cells: names, line, isExplicit };
      for (let index = 1; index < names.length; index++) {
        yield { cells: names.slice(index - 1, index + 1), line, isExplicit };
      }
    }
  }
}

/** The most deliberate dash on the line, so that "Ana-Lu - Omar" keeps its hyphen. */
function dashIn(content: string): RegExp {
  const masked = maskQuoted(content);
  return [ARROW, SPACED_DASH, LONG_DASH].find((dash) => dash.test(masked)) ?? DASH;
}

function statements(content: string, mark: RegExp): string[] {
  if (content.split(mark, 3).length < 3) return [content.replace(/[,;]$/, '')];
  for (const boundary of [/[,;\s]/, /[,;]/]) {
    const parts = splitOutsideQuotes(content, boundary).filter(Boolean);
    if (isAll(parts, (part) => mark.test(maskQuoted(part)))) return parts;
  }
  return [content];
}

function namesIn(statement: string, mark: RegExp, line: number): string[] {
  const parts = splitOutsideQuotes(statement, mark);
  if (parts.length === 1) return parts;
  if (parts.length === 2 && parts.every((part) => /^\w+$/.test(part))) return parts;
  const names = parts.map((part) => part.replace(/^[,;]\s*|[,;]$/g, '').trim());
  const last = names.pop() ?? '';
  names.push(splitOutsideQuotes(last, ATTRIBUTES)[0] ?? '');
  if (names.some((name) => unquote(name).trim() === '')) {
    throw new InputError(`The link ${excerpt(statement)} lacks a name at one end.`, line);
  }
  if (mark === DASH && names.length > 2 && !names.every(isTerse)) {
    throw new InputError(`Cannot tell which dash of ${excerpt(statement)} is the link. Put spaces around it.`, line);
  }
  return names;
}

/** A name such as "7", "a" or "v12", which is no half of a hyphenated one. */
export function isTerse(name: string): boolean {
  return /^\p{L}?\d*$/u.test(name);
}

/** Tells "a -> b 3" from "a -> Room 3": without its number, a weighted target is named like the sources. */
function endsInBareWeights(rows: readonly Row[]): boolean {
  const table = rows.flatMap(({ cells: [source = '', target] }) =>
    target === undefined ? [] : [[source, target.replace(BARE_WEIGHT, ''), target]],
  );
  const sources = column(table, 0);
  if (sources.some((source) => BARE_WEIGHT.test(source))) return false;
  return shareValues(table, 0, 1) || isAll(column(table, 1), (name) => isNumber(name) || isTerse(name));
}

export function splitOutsideQuotes(content: string, boundary: RegExp): string[] {
  if (!content.includes('"')) return content.split(boundary).map((part) => part.trim());
  const parts: string[] = [];
  let start = 0;
  for (const match of maskQuoted(content).matchAll(new RegExp(boundary, 'g'))) {
    parts.push(content.slice(start, match.index).trim());
    start = match.index + match[0].length;
  }
  parts.push(content.slice(start).trim());
  return parts;
}

export function unquote(name: string): string {
  const isQuoted = name.length > 1 && name.startsWith('"') && name.endsWith('"');
  return isQuoted ? name.slice(1, -1).replaceAll('""', '"') : name.trim();
}
