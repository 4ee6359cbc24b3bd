// Rules for text whose links do not stand one on each line: outlines, labelled sections and run-on lines.
import { isAll, shareValues } from '../table/cells';
import { isMost, itemsIn, type Rule, rewrite, wordsIn } from './rule';

const LABELLED = /^\s*(\p{L}[\p{L}\p{M}\d ()']{0,40}?) ?[:=]\s*(.*)$/u;
const BRACKETED_PAIR = /[({[]\s*([^(){}[\],;]+?)\s*[,;]\s*([^(){}[\],;]+?)\s*[)}\]]/g;
const STROKE = /\s*(?:<?[-–—=]+>?|[→↔])\s*/;

/** A textbook's “V = {a, b}, E = {ab}”. Python would put its names in quotes. */
export const isSetNotation = (text: string): boolean => /^\s*\w+ ?= ?[{(][^'":]*$/.test(text.slice(0, 2000));

/** A name with its friends on the lines below it, which are indented or follow a colon. */
export const readOutline: Rule = (lines) => {
  const indent = (text: string) => text.search(/\S/);
  const hasColons = lines[0]?.text.trimEnd().endsWith(':');
  const isHead = (text: string) => (hasColons ? /:\s*$/.test(text) : indent(text) <= indent(lines[0]?.text ?? ''));
  const nameIn = (text: string) => text.replace(/:\s*$/, '').trim();
  const heads = new Set(lines.flatMap(({ text }) => (isHead(text) ? nameIn(text) : [])));
  const below = lines.flatMap(({ text }) => (isHead(text) ? [] : itemsIn(text)));
  const isPlain = [...heads, ...below].every((name) => !/[:,\t]|\d \d/.test(name));
  if (!isPlain || !below.some((name) => heads.has(name))) return lines;
  let head = '';
  return rewrite(lines, (text) => {
    if (isHead(text)) head = nameIn(text);
    return `${head}: ${isHead(text) ? '' : text.trim()}`;
  });
};

/** The links in “(a, b), (b, c)”, “a-b, b-c”, “a b, b c” or “ab, bc”, each as a line. Undefined for other text. */
function linksIn(list: string): string[] | undefined {
  const bracketed = [...list.matchAll(BRACKETED_PAIR)].map(([, first = '', second = '']) => [first, second]);
  const items = itemsIn(list.replace(/^[{[]|[}\]]$/g, ''));
  const halves = (item: string) =>
    /^(\p{Lu}\d*){2}$|^(\p{Ll}\d*){2}$/u.test(item)
      ? item.split(/(?=\p{L})/u)
      : item.split(STROKE.test(item) ? STROKE : ' ');
  const pairs =
    wordsIn(list.replace(BRACKETED_PAIR, '')).length === 0 && bracketed.length > 1 ? bracketed : items.map(halves);
  const joinUp =
    new Set(pairs.flat()).size < pairs.length * 2 &&
    (STROKE.test(list) || pairs === bracketed || shareValues(pairs, 0, 1));
  return joinUp && pairs.every((ends) => ends.length === 2) ? pairs.map((ends) => ends.join(' - ')) : undefined;
}

/** “Nodes: …” and “Edges: …” in any language. A label is known by this: nobody in the network has its name. */
export const readSections: Rule = (all) => {
  const lines = rewrite(all, (text) =>
    text.replace(/^\s*\w ?= ?\(\w, ?\w\)[,:]?( where| with)?/, '').split(/(?<=[}\]])[,;]? *(?:and )?(?=\p{L}+ ?=)/u),
  ).filter(({ text }) => text.trim() !== '');
  const sections = lines
    .map(({ text }) => LABELLED.exec(text))
    .map((found) => found && { label: found[1], list: found[2]?.trim() ?? '' });
  const labelled = sections.filter((section) => section !== null);
  const words = new Set(lines.flatMap(({ text }, at) => wordsIn(sections[at]?.list ?? text)));
  const hasLinks = sections.some(
    (section, at) => section && (section.list ? linksIn(section.list) : sections[at + 1] === null),
  );
  if (labelled.length > 3 || !hasLinks || labelled.some(({ label = '' }) => words.has(label))) return all;
  return rewrite(lines, (text) => {
    const list = LABELLED.exec(text)?.[2]?.trim();
    return list === undefined
      ? (linksIn(text.trim()) ?? text.replace(BRACKETED_PAIR, '$1 - $2'))
      : (linksIn(list) ?? itemsIn(list, /[,;{}[\]]/));
  });
};

/** Several links or lists on one line, as in “Al, Bo; Bo, Cy; Cy, Di”, and links drawn as “Al + Bo”, “Al (Bo, Cy)” or “N(a) = {b, c}”. */
export const splitStatements: Rule = (lines) => {
  const [first, second] = lines;
  const isOneWordEach = lines.every(({ text }) => /^\p{L}{2}$/u.test(text.trim()));
  const links = first && (!second || isOneWordEach) && linksIn(lines.map(({ text }) => text).join());
  if (links && !STROKE.test(first.text)) return rewrite([first], () => links);
  const neighbours = /^[\p{L}]+[([]([^()[\]]+)[)\]] ?= ?/u;
  if (isMost(lines, (text) => neighbours.test(text))) return rewrite(lines, (text) => text.replace(neighbours, '$1: '));
  const other = /^([^,;:\t]+?) ?(?:[+/~=]|<>) ?([^,;:\t+/~=]+)$/;
  if (
    second &&
    isMost(lines, (text) => other.test(text) && wordsIn(text).length <= 4 && !/=>|\S\s+\S*[/=]\S/.test(text))
  )
    return rewrite(lines, (text) => text.replace(other, '$1 - $2'));
  const bracketed = /^([^,;:\t(]+?) \(([^()]*)\)$/;
  if (isMost(lines, (text) => bracketed.test(text)) && lines.some(({ text }) => /, /.test(text)))
    return rewrite(lines, (text) => text.replace(bracketed, '$1: $2'));
  return rewrite(lines, (text) => {
    const parts = itemsIn(text, /[;|]|(?<=\p{L}{2})\. /u);
    const areStatements = isAll(
      parts,
      (part) => /^[^,:]+: /.test(part) || (!second && parts.length > 2 && part.includes(',')),
    );
    return areStatements && parts.length > 1 ? parts : text;
  });
};
