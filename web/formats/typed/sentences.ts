// Rules for the words around and between names.
import { msg } from '@lingui/core/macro';
import { ofKind } from '../network/reader';
import { isTerse } from '../table/cells';
import { JOINER } from '../table/roles';
import { excerpt } from '../text/phrases';
import { isMost, itemsIn, type Rule, rewrite, wordsIn } from './rule';

/** A sentence is names with words in lower case between them. That works in any language that has capital letters. */
const NAMES = /[\p{Lu}\d][\p{L}\p{M}\d_-]*(?:[ '’]\p{Lu}[\p{L}\p{M}\d_-]*)*/gu;
const BETWEEN_NAMES = /^(['’]s)?,?( (\p{Ll}[\p{Ll}'’/]*|[&+/]),?)* ?$/u;
const DENIAL = /\b(no|nobody|none|not|alone|isolated|except|but)\b|n['’]t\b/;
const PROSE = /(\b\p{Ll}+ ){2}\p{Ll}.*[.?:]$|!$|(\p{Lo}+ ){4}.*[.?:]$|\p{Lo}{7}.*[.?:]$/u;

/** The names in “Al is a friend of Bo and Cy”, or in “Al, Bo and Cy are friends”, which is about a group. */
function readSentence(text: string): { names: string[]; isGroup: boolean; hasWords: boolean } | undefined {
  const [names, [before, ...gaps]] = [text.match(NAMES) ?? [], text.split(NAMES)];
  if (before !== '' || !gaps.every((gap) => BETWEEN_NAMES.test(gap) && gap !== ' ' && gap !== ',')) return undefined;
  const isJoiner = (gap: string) => gap.replace(JOINER, '').replace(',', '').trim() === '';
  const isGroup = gaps.slice(0, -1).every(isJoiner);
  const isPlainList = isGroup && gaps.at(-1) === '' && gaps.some((gap) => gap.includes(','));
  if (isPlainList || (names.length === 1 && !DENIAL.test(text))) return undefined;
  return { names, isGroup, hasWords: !gaps.every(isJoiner) };
}

/** The words between the names are not understood, so they always raise a doubt. */
export const readSentences: Rule = (lines, log) => {
  const sentences = rewrite(lines, (text) => itemsIn(text.replace(/(?<=\S)['’]s \p{Ll}+:/u, ':'), /[.;](?: |$)/));
  // “Al knows Bo” on every line is a table, or SIF, with a relation in the middle.
  const isTable = lines.every(({ text }) => /^\S+ \p{Ll}+( [\p{Lu}\d][^\s,.]*)+$/u.test(text) && !JOINER.test(text));
  if (isTable || !isMost(sentences, readSentence)) return lines;
  const worded = sentences.map(({ text }) => text).filter((text) => readSentence(text)?.hasWords);
  const denial = worded.find((text) => DENIAL.test(text) && readSentence(text)?.names[1]);
  if (denial)
    log.doubts.push(
      msg`Antidim does not understand ${{ sentence: excerpt(denial) }}, and has linked the people in it.`,
    );
  if (worded[0]) {
    log.notes.push(msg`sentences read as links`);
    log.doubts.push(
      msg`In sentences such as ${{ sentence: excerpt(worded[0]) }}, only the names were read, and were linked.`,
    );
  }
  return rewrite(sentences, (text) => {
    const { names, isGroup } = readSentence(text) ?? {};
    const people = names?.slice(0, isGroup ? Math.max(1, names.length - 1) : 1);
    return people?.map((name, at) => `${name}: ${names?.slice(at + 1).join(', ')},`) ?? `${text}.`.replace(':.', ':');
  });
};

/** Skips the sentences before and after a network. One that may be about its people raises a doubt. */
export const skipProse: Rule = (lines, log) => {
  const openers = lines.map(({ text }) => /^\s*([^,;:\t]+?)\s*(?:[,;:]| [-–—>]+ )/.exec(text)?.[1]);
  const hasColonLists = lines.some(({ text }) => /: ?\S/.test(text));
  const isProse = ({ text }: { text: string }, at: number) => {
    const opener = openers[at];
    const opensWithName = opener && lines.some((other, row) => row !== at && other.text.includes(opener));
    const isTitle = !hasColonLists && /^[^,:]+ [^,:]+:$/.test(text.trim());
    return (isTitle || PROSE.test(text.trim())) && !/[\t|"]|[,;][^\s\p{Lo}]/u.test(text) && !opensWithName;
  };
  const start = lines.findIndex((line, at) => !isProse(line, at));
  if (start < 0) return lines;
  const end = lines.findLastIndex((line, at) => !isProse(line, at)) + 1;
  const [network, prose] = [lines.slice(start, end), [...lines.slice(0, start), ...lines.slice(end)]];
  const names = new Set(network.flatMap(({ text }) => wordsIn(text)).filter((word) => /^(\p{Lu}.|\p{Lo})/u.test(word)));
  const aboutPeople = prose.find(({ text }) => DENIAL.test(text) || wordsIn(text).some((word) => names.has(word)));
  if (prose[0])
    log.notes.push(ofKind('skipped', msg`sentences such as ${{ sentence: excerpt(prose[0].text) }} skipped`));
  if (aboutPeople) log.doubts.push(msg`The sentence ${{ sentence: excerpt(aboutPeople.text) }} was skipped.`);
  return network;
};

/** “Al: Bo, Cy and Di”. “And” separates names only if it stands beside a name that is known from elsewhere. */
export const splitAtJoiners: Rule = (lines) => {
  const partsOf = (text: string) => /^([^,;:\t]+?)(: | [-–—=]*[-–—>→] )([^\t]+)$/.exec(text)?.slice(1) ?? [];
  const all = lines.map(({ text }) => partsOf(text));
  const items = all.flatMap(([, , list = '']) => itemsIn(list));
  const known = new Set([...all.map(([head]) => head?.trim()), ...items.filter((item) => !JOINER.test(item))]);
  // In “a: d e f” and “1: 2 y 3”, each word may be a name.
  const mayJoin = (item: string) =>
    !known.has(item) && !item.split(' ').every(isTerse) && !item.split(' ').every((word) => known.has(word));
  if (!items.some((item) => mayJoin(item) && itemsIn(item, JOINER).some((part) => known.has(part)))) return lines;
  return rewrite(lines, (text) => {
    const [head, mark, list = ''] = partsOf(text);
    const names = itemsIn(list).flatMap((item) => (mayJoin(item) ? itemsIn(item, JOINER) : item));
    return names.join() === itemsIn(list).join() ? text : `${head}${mark}${names.join(', ')}`;
  });
};
