import { msg } from '@lingui/core/macro';
import { InputError } from '../../../model/errors';
import type { Splitting } from '../../settings';
import { excerpt } from '../../text/phrases';
import { isAll, isTerse } from '../cells';
import type { Row } from '../grid';
import { type Lines, maskQuoted, withoutAnnotations } from './lines';

export const ARROW = /<?[-=–—]{1,4}>|<-{1,4}|-{2,4}|[→←↔⟶⟵⟷⇒⇔➔➝]/;
export const ONE_WAY_ARROW = /(?<![<=-])[-=–—]{1,4}>|<-{1,4}(?![->])|[→←⟶⟵⇒➔➝]/;
export const SPACED_DASH = /\s[-–—−]\s/;
export const DASH = /[-–—−]/;
/** The least ambiguous first, so that "Ana-Lu - Omar" keeps its hyphen. */
const DASHES = [ARROW, SPACED_DASH, /[–—−]/, DASH];
/** What follows the last name: "[weight=3]", "(3)", ": 3", ", 3", or more cells after a tab. */
const ATTRIBUTES = /\s?\[\w+\s?=[^[]*\]$|\s\([-\d.,]+\)$|(?::\s|[,;]\s?)-?[\d.]+$|\t/;
export const BARE_WEIGHT = /\s-?[\d.]+(?:,\d+)?$/;

/** Reads links as they are drawn on a board: "a -> b", chains such as "a -- b -- c", and "1-2, 2-3". */
export function* drawnRows(
  lines: Lines,
  { by, dropsWeights }: Splitting & { by: 'arrows' | 'dashes' },
): Generator<Row> {
  for (const { content, number: line } of lines.data()) {
    const drawn = withoutAnnotations(content).trim();
    const mark = (by === 'dashes' && DASHES.find((stroke) => stroke.test(maskQuoted(drawn)))) || ARROW;
    for (const statement of statements(drawn, mark)) {
      const names = namesIn(statement, mark, line).map((name, at) =>
        unquote(at > 0 && dropsWeights ? name.replace(BARE_WEIGHT, '') : name),
      );
      const isExplicit = statement.includes('"');
      if (names.length === 1 && names[0]?.trim()) yield { cells: names, line, isExplicit };
      for (let at = 1; at < names.length; at++) yield { cells: names.slice(at - 1, at + 1), line, isExplicit };
    }
  }
}

function statements(content: string, mark: RegExp): string[] {
  if (content.split(mark, 3).length < 3) return [content.replace(/[,;]$/, '')];
  const splits = [/[,;\s]/, /[,;]/].map((boundary) => splitOutsideQuotes(content, boundary).filter(Boolean));
  return splits.find((parts) => isAll(parts, (part) => mark.test(maskQuoted(part)))) ?? [content];
}

function namesIn(statement: string, mark: RegExp, line: number): string[] {
  const parts = splitOutsideQuotes(statement, mark);
  if (parts.length === 1) return parts;
  const names = parts.map((part) => part.replace(/^[,;]\s*|[,;]$/g, '').trim());
  names.push(splitOutsideQuotes(names.pop() ?? '', ATTRIBUTES)[0] ?? '');
  if (names.some((name) => unquote(name).trim() === '')) {
    throw new InputError(msg`The link ${{ link: excerpt(statement) }} lacks a name at one end.`, line);
  }
  if (mark !== DASH || names.length === 2 || names.every(isTerse)) return names;
  throw new InputError(
    msg`Cannot tell which dash of ${{ text: excerpt(statement) }} is the link. Put spaces around it.`,
    line,
  );
}

export function splitOutsideQuotes(content: string, boundary: RegExp): string[] {
  if (!content.includes('"')) return content.split(boundary).map((part) => part.trim());
  const marks = [...maskQuoted(content).matchAll(new RegExp(boundary, 'g'))];
  const starts = [0, ...marks.map((mark) => mark.index + mark[0].length)];
  return starts.map((start, at) => content.slice(start, marks[at]?.index).trim());
}

export function unquote(name: string): string {
  const isQuoted = name.length > 1 && name.startsWith('"') && name.endsWith('"');
  return isQuoted ? name.slice(1, -1).replaceAll('""', '"') : name.trim();
}
