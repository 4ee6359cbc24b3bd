// Rules for the words around and between names.
import { msg } from '@lingui/core/macro';
import { ofKind } from '../network/reader';
import { isTerse } from '../table/cells';
import { JOINER } from '../table/roles';
import { excerpt } from '../text/phrases';
import { isMost, itemsIn, type Rule, rewrite, wordsIn } from './rule';

const NAME = String.raw`[\p{Lu}\d][\p{L}\p{M}\d_-]*(?:[ '’]\p{Lu}[\p{L}\p{M}\d_-]*)*`;
const WORDS = String.raw`\p{Ll}+(?:[ '’]\p{Ll}+)*`;
const AND = `(?:${JOINER.source})`;
/** “Al is a friend of Bo, Cy and Di”, and “Al and Bo are friends”. In any language that has capital letters. */
const SAYS_LIST = new RegExp(`^(${NAME})(?:['’]s)? ${WORDS}:? (${NAME}(?:(?:,?${AND}|, ?)${NAME})*)$`, 'u');
const SAYS_PAIR = new RegExp(`^(${NAME})${AND}(${NAME})( ${WORDS})?$`, 'u');
const SAYS_ALONE = new RegExp(`^(${NAME})(?= ).* (no|nobody|none|not|alone|isolated)\\b[\\p{Ll} ]*$`, 'u');
const PROSE = /(\b\p{Ll}+ ){2}\p{Ll}.*[.?:]$|!$|(\p{Lo}+ ){4}.*[.?:]$|\p{Lo}{7}.*[.?:]$/u;

/** Whether a sentence says yes or no is not understood, so this always raises a doubt. */
export const readSentences: Rule = (lines, log) => {
  const sentences = rewrite(lines, (text) => itemsIn(text, /[.;](?: |$)/));
  const linkIn = (text: string) => SAYS_PAIR.exec(text) ?? SAYS_LIST.exec(text);
  // “Al knows Bo” on every line is a table, or SIF, with a relation in the middle.
  const isTable =
    sentences.length === lines.length && lines.every(({ text }) => /^\S+ \p{Ll}+( [\p{Lu}\d][^\s,.]*)+$/u.test(text));
  if (!isMost(sentences, linkIn) || (isTable && !isMost(sentences, (text) => SAYS_PAIR.test(text)))) return lines;
  const example = sentences.find(
    ({ text }) => linkIn(text) && (SAYS_LIST.test(text) ? !SAYS_PAIR.test(text) : SAYS_PAIR.exec(text)?.[3]),
  )?.text;
  if (example) {
    log.notes.push(msg`sentences read as links`);
    log.doubts.push(
      msg`In sentences such as ${{ sentence: excerpt(example) }}, the first person was linked to the others.`,
    );
  }
  return rewrite(sentences, (text) => {
    const [, person, others = ''] = linkIn(text) ?? SAYS_ALONE.exec(text) ?? [];
    return person
      ? `${person}: ${itemsIn(others, new RegExp(`,|${JOINER.source}`)).join(', ')},`
      : `${text}.`.replace(':.', ':');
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
  const aboutPeople = prose.find(
    ({ text }) => SAYS_ALONE.test(text.slice(0, -1)) || wordsIn(text).some((word) => names.has(word)),
  );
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
