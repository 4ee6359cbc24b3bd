import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../../model/limits';
import type { Splitting } from '../../settings';
import { linesOf } from '../../text/text-lines';
import { column, isAll, isMeasure, isNumber, isTerse, shareValues, type Table, take } from '../cells';
import { ARROW, BARE_WEIGHT, DASH, drawnRows, SPACED_DASH } from '../split/drawn-rows';
import { type Lines, maskQuoted, withoutAnnotations } from '../split/lines';

/** A mark splits a line into cells. Arrows and dashes are drawn between names, as on a board. */
export const SEPARATORS = {
  tabs: { mark: '\t', description: msg`Tab-separated edge list` },
  semicolons: { mark: ';', description: msg`Semicolon-separated CSV` },
  commas: { mark: ',', description: msg`CSV` },
  bars: { mark: '|', description: msg`Bar-separated edge list` },
  colons: { mark: ':', description: msg`Colon-separated edge list` },
  spaces: { mark: ' ', description: msg`Edge list` },
  arrows: { description: msg`Edge list of arrows` },
  dashes: { description: msg`Edge list of dashed pairs` },
} as const;

export type Separator = keyof typeof SEPARATORS;
type Delimited = Exclude<Separator, 'arrows' | 'dashes'>;

export const isSeparator = (name: string | undefined): name is Separator => Object.hasOwn(SEPARATORS, name ?? '');

/** The separators that spreadsheets write. */
export const CELL_SEPARATORS: readonly Separator[] = ['tabs', 'semicolons', 'commas'];
/** In order of preference: the first are the least likely to be part of a name. */
const PUNCTUATION: readonly Delimited[] = ['tabs', 'semicolons', 'commas', 'bars'];
const SAMPLED_LINES = 300;
const SAMPLED_LENGTH = 500;

export function splittingFor(lines: Lines, name: Separator): Splitting {
  if (name === 'arrows' || name === 'dashes') {
    const table = take(drawnRows(lines, { by: name, dropsWeights: false }), 1000).map(({ cells }) => cells);
    return { by: name, dropsWeights: endsInBareWeights(table) };
  }
  const [first = '', ...rows] = take(lines.data(), 100).map(({ content }) => content.trimEnd());
  // Ratings files put "::" between their columns.
  const delimiter = name === 'colons' && /^[^:]+::[^:]/.test(first) ? '::' : SEPARATORS[name].mark;
  // A comma or a semicolon that ends every row, and is not the delimiter, belongs to no name.
  const closingMark = [...',;'].find((mark) => mark !== delimiter && isAll(rows, (row) => row.endsWith(mark)));
  return { by: 'delimiter', delimiter, closingMark, usesBackslashes: /\\"[\p{L}\d]/u.test(lines.text) };
}

/** Tells "a -> b 3" from "a -> Room 3": without its number, a weighted target is named like the sources. */
function endsInBareWeights(rows: Table): boolean {
  const table = rows.flatMap(([from = '', to]) => (to ? [[from, to.replace(BARE_WEIGHT, '')]] : []));
  if (column(table, 0).some((source) => BARE_WEIGHT.test(source))) return false;
  return shareValues(table, 0, 1) || isAll(column(table, 1), (name) => isNumber(name) || isTerse(name));
}

/** The separators that split most lines, the likeliest first. */
export function rankSeparators(lines: Lines): Separator[] {
  const declared = PUNCTUATION.find((name) => SEPARATORS[name].mark === lines.declaredSeparator);
  if (declared) return [declared];
  const sample = sampleOf(lines);
  const punctuation = rankPunctuation(sample);
  const best = likeliest(sample, punctuation[0]);
  const splitsMost = (test: (line: string) => boolean) => sample.filter(test).length * 2 > sample.length;
  const others: Separator[] = punctuation.filter((name) => splitsMost((line) => line.includes(SEPARATORS[name].mark)));
  if (splitsMost((line) => /[^,;] [^,;]/.test(line)) && best !== 'commas' && best !== 'semicolons') {
    if (best !== 'arrows' && best !== 'dashes') others.push('spaces');
  }
  if (splitsMost((line) => DASH.test(line) && !ARROW.test(line) && !/\s-\d/.test(line))) others.push('dashes');
  return [...new Set([best, ...others])];
}

/** The first lines that hold any separator, without quoted text. Lone nodes above them say nothing. */
function sampleOf(lines: Lines): string[] {
  function* separated(): Generator<string> {
    let seen = 0;
    let isInQuotes = false;
    for (const current of linesOf(lines.text)) {
      if (!isInQuotes && !lines.isData(current)) continue;
      const { content } = current;
      if (++seen > LIMITS.nodes + SAMPLED_LINES) return;
      const closed: string = maskQuoted(withoutAnnotations(isInQuotes ? `"${content}` : content));
      isInQuotes = /(^|[\s,;|q])"/.test(closed);
      const masked =
        (isInQuotes ? closed.replace(/".*/, 'q') : closed).slice(0, SAMPLED_LENGTH).trim() +
        (closed.endsWith('\t\t\t') ? '\t\t\t' : '');
      // A decimal comma after two names is no separator.
      const line = masked.replace(/^([^\s,]+\s+[^\s,]+\s+-?\d+),(?=\d+$)/, '$1.');
      if (/[^\p{L}\d]/u.test(line) && /[^-=+|,;:\s]/.test(line)) yield line;
    }
  }
  return take(separated(), SAMPLED_LINES);
}

function split(line: string, delimiter: string | RegExp): string[] {
  return line.split(delimiter).map((cell) => cell.trim());
}

function rankPunctuation(sample: readonly string[]): Delimited[] {
  const scored = PUNCTUATION.map((name) => {
    const rows = sample.map((line) => split(line, SEPARATORS[name].mark));
    // A row of a matrix may have nothing but its label and empty cells.
    const table = rows.filter((cells) => cells.slice(1).some(Boolean) || cells.length > 3);
    const isClean = table.every((cells) => !/[\t;,|]/.test(`${cells[0]}${cells[1]}`));
    // Lines split count most; then names free of other separators; then names that join up into paths.
    return { name, score: table.length * 4 + (isClean && table.length > 0 ? 2 : 0) + Number(shareValues(table, 0, 1)) };
  });
  return scored
    .filter(({ score }) => score > 0)
    .sort((first, second) => second.score - first.score)
    .map(({ name }) => name);
}

function likeliest(sample: readonly string[], punctuation: Delimited | undefined): Separator {
  const delimiter = punctuation && SEPARATORS[punctuation].mark;
  const punctuated = delimiter ? sample.filter((line) => line.includes(delimiter)) : [];
  const rest = sample.filter((line) => !delimiter || !line.includes(delimiter));
  const restAsWords = rest.map((line) => split(line.replace(/[,;]$/, ''), /\s+/)).filter((words) => words.length > 1);
  // Unconnected pairs of words may be lone nodes with a first name and a surname.
  const spaced = shareValues(restAsWords, 0, 1) || isAll(column(restAsWords, 1), isNumber) ? restAsWords.length : 0;

  const outnumbers = (count: number) => count > 0 && count >= punctuated.length;
  const arrows = sample.filter((line) => ARROW.test(delimiter ? split(line, delimiter).slice(0, 2).join() : line));
  if (outnumbers(arrows.length) && arrows.length * 2 >= spaced) return 'arrows';
  const dashes = dashedLines(sample.map((line) => line.replace(/:(?=\s-?[\d.]+$)/, '')));
  if (outnumbers(dashes) && dashes * 2 > spaced) return 'dashes';
  if (punctuation === 'tabs' && mixesTabsAndSpaces(punctuated, restAsWords)) return 'spaces';
  if (punctuation && punctuated.length >= spaced) return punctuation;
  if (spaced === 0 && isAll(sample, (line) => line.endsWith(','))) return 'commas';
  return isAll(sample, (line) => /^[^\s:]+(\s?:\s?[^\s:/]+$|::?[^\s:/]\S*$)/.test(line)) ? 'colons' : 'spaces';
}

/** How many lines read as "a-b", "a - b", "a-b 3" or "a-b, b-c, c-d", and not as two hyphenated names. */
function dashedLines(sample: readonly string[]): number {
  const isPair = (item: string) => split(item, DASH).filter(Boolean).length > 1 && !isMeasure(item);
  const readings = sample.map((line) => {
    const items = split(line, /[,;\t|]/).filter(Boolean);
    const words = items.flatMap((item) => (SPACED_DASH.test(item) ? [item] : split(item, /\s+/)));
    return { words, pairs: words.filter(isPair) };
  });
  const ends = readings.flatMap(({ pairs }) => pairs.map((pair) => split(pair, DASH)));
  const joinUp = shareValues(ends, 0, 1);
  const areTerse = isAll(ends.flat(), isTerse);
  const areColumns = sample.length > 1 && readings.every(({ pairs }) => pairs.length <= 2);
  const hasWords = readings.some(({ words, pairs }) => pairs.length === 0 && words.length > 1);
  return readings.filter(({ words, pairs }, index) => {
    const line = sample[index] ?? '';
    if (words.length === 1) return DASH.test(line.slice(1)) && (joinUp || !hasWords || SPACED_DASH.test(line));
    if (pairs.length === words.length) return (joinUp || areTerse) && !areColumns;
    const isWeighted = words.length === 2 && pairs[0] === words[0] && isNumber(words[1] ?? '');
    // "Ines Roca-Omar Said" has three words, with the dash in the middle one.
    const hasFullNames = words.length === 3 && pairs.length === 1 && pairs[0] === words[1] && !/[,;\t|]/.test(line);
    return isWeighted ? joinUp : hasFullNames && !isMeasure(words[2] ?? '');
  }).length;
}

/** KONECT files and aligned columns use tabs and spaces alike. */
function mixesTabsAndSpaces(tabbed: readonly string[], untabbed: readonly string[][]): boolean {
  const words = tabbed.map((line) => split(line, /\s+/));
  const cells = tabbed.map((line) => split(line, '\t'));
  const startsWithSpacedCell = cells.some((row) => row.slice(0, 2).some((cell) => cell.includes(' ')));
  if (startsWithSpacedCell) {
    const haveWeights = words.every((row) => row.slice(2).every(isMeasure)) && shareValues(words, 0, 1);
    return isAll(words.flat(), isNumber) || (haveWeights && !shareValues(cells, 0, 1));
  }
  const names = new Set(words.flat());
  const isAligned = cells.some((row) => row[1] === '') && words.every((row) => row.length === 2);
  return isAligned || untabbed.some((row) => row.length === 2 && row.some((word) => names.has(word)));
}
