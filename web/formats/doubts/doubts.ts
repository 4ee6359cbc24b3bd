// The signs that a finished network comes from a wrong reading, whatever its format.
import { msg, plural } from '@lingui/core/macro';
import type { Network } from '../../model/network';
import type { Note } from '../network/reader';
import { isNumber } from '../table/cells';
import { isNobody } from '../table/header-words';
import { excerpt } from '../text/phrases';
import { findOddNames, isWidespread } from './odd-names';
import { namesInsideOthers, nearTwins } from './similar-names';

/** UTF-8 that was decoded as a Western code page, or characters that were lost on the way. */
const GARBLED = /[ÂÃÐÑØÙ][\u0080-¿‘-›ŒœŠšŸŽžƒˆ˜€™]|â€|[\ufffd\u0080-\u009f]|\?\?|\p{L}\?\p{L}/u;
/** Another code page that was decoded as Windows-1252 gives runs of accented letters, or symbols among letters. */
const WRONG_CODE_PAGE = /[^\0-~]{3}|^[^\0-~]{2}$|[¡-¿ÐÝÞðýþ×÷]\p{L}|\p{L}[¡-³µ-¹»-¿×÷]/u;
/** A bullet, numbering, emphasis, quotes or a separator. */
const MARKED =
  /^[\p{P}\p{Sm}]+$|^[-–—*•·+>=:'"“‘`[({]|^\d+[.)]\s*\D|[-–—*=:!?`'"”]$|[:,] |\s[-–—=+&/~<>]+\s|[，、；：،؛→↔—]/u;
const SENTENCE = /(\S+ ){4}|(^| )\p{Ll}+ \p{Ll}+ \p{L}| (and|or|is|are|to|with) |[\p{sc=Han}\p{sc=Hiragana}]{7}/u;
/** Names such as “Lind, Bo” and “(0, 1)” are fine if most names are written so. */
const PAIR = /^[^,:]+, [^,:]+$/;

function doubtsAboutNames(names: readonly string[], isTable: boolean, isGuessedEncoding: boolean): Note[] {
  // A file that declares its nodes may have a few with odd names.
  const enough = <Found>(found: readonly Found[]) =>
    isTable || isWidespread(found.length, names) ? found[0] : undefined;
  const short = names.map((name) => name.slice(0, 200));
  const garbled = short.find((name) => GARBLED.test(name) || (isGuessedEncoding && WRONG_CODE_PAGE.test(name)));
  if (garbled) return [msg`The name ${{ name: excerpt(garbled) }} looks garbled. The text may have another encoding.`];
  const odd = findOddNames(names, isTable);
  const arePairs = short.filter((name) => PAIR.test(name)).length * 2 > names.length;
  const marked = enough(short.filter((name) => !(arePairs && PAIR.test(name)) && !isNumber(name) && MARKED.test(name)));
  const sentence = short.find((name) => isTable && SENTENCE.test(name));
  const nobody = short.find((name) => isTable && !isNumber(name) && isNobody(name));
  const [lower, ...more] = short.filter((name) => isTable && /^\p{Ll}{2}/u.test(name));
  const isUnusual = lower !== undefined && short.filter((name) => /^\p{Lu}/u.test(name)).length > more.length + 1;
  const [part, whole = ''] = enough(namesInsideOthers(short)) ?? [];
  const [number, word] = [true, false].map((is) => short.find((name) => isNumber(name) === is));
  return [
    odd?.reason,
    !odd && marked !== undefined && msg`The name ${{ name: excerpt(marked) }} has marks that are not usual in a name.`,
    sentence !== undefined && msg`The name ${{ name: excerpt(sentence) }} looks like a sentence or like several names.`,
    nobody !== undefined && msg`${{ name: excerpt(nobody) }} was read as a person.`,
    isUnusual &&
      !nobody &&
      !sentence &&
      msg`${{ name: excerpt(lower) }} was read as a person, although most names have a capital letter.`,
    part !== undefined &&
      msg`The name ${{ part: excerpt(part) }} is part of ${{ name: excerpt(whole) }}. They were read as two people.`,
    isTable &&
      number !== undefined &&
      word !== undefined &&
      msg`Some names are numbers, such as ${{ number: excerpt(number) }}, and some are words, such as ${{ word: excerpt(word) }}.`,
  ];
}

function doubtsAboutLinks({ names, edges }: Network, isTable: boolean): Note[] {
  const degrees = names.map(() => 0);
  for (const ends of edges) for (const end of ends) degrees[end] = (degrees[end] ?? 0) + 1;
  const [people, alone] = [names.length, degrees.filter((degree) => degree === 0).length];
  const [name, similar = ''] = (isTable && nearTwins(names, degrees)) || [];
  return [
    name !== undefined && msg`${{ name: excerpt(name) }} and ${{ similar: excerpt(similar) }} were read as two people.`,
    people > 4 &&
      edges.length >= 0.45 * people * (people - 1) &&
      msg`Everybody, or almost everybody, is linked to everybody else.`,
    alone * 2 > people &&
      msg`${plural(alone, { one: '# person has', other: '# people have' })} no links, out of ${people}.`,
    edges.length > 2 && degrees.every((degree) => degree < 2) && msg`Nobody has more than one link.`,
  ];
}

export function doubtsAbout(network: Network, facts: { isTable: boolean; isGuessedEncoding: boolean }): Note[] {
  const { isTable, isGuessedEncoding } = facts;
  return [...doubtsAboutNames(network.names, isTable, isGuessedEncoding), ...doubtsAboutLinks(network, isTable)];
}
