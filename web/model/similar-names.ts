// Compares a name that somebody typed with known names: those of a roster, a survey or a network.

/** Accents are dropped only from Latin and Greek letters. In other scripts a mark can be a vowel. */
export function wordsOf(name: string): string[] {
  const folded = name.normalize('NFKD').replace(/([\p{sc=Latin}\p{sc=Greek}])\p{M}+/gu, '$1');
  return folded.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? [];
}

/** Two names are the same if they share a key. The order of the words and the spaces between them do not count. */
export function nameKeys(words: readonly string[]): string[] {
  return words.length === 0 ? [] : [words, [...words].reverse(), [...words].sort()].map((order) => order.join(''));
}

/** "Ana Ruiz" and "Ruiz Soler, Ana". */
export function isPartOfName(a: readonly string[], b: readonly string[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  return shorter.length > 0 && shorter.every((word) => longer.includes(word));
}

/** Whether a file's name, such as "ruizana", holds every word of a person's name. */
export function isNamedAfter(fileName: string, name: string): boolean {
  const letters = wordsOf(fileName).join('');
  return wordsOf(name).every((word) => letters.includes(word));
}

/** Whether so many slips can turn one text into the other. A slip adds, drops or changes a letter, or swaps two. */
function isWithinSlips(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const fitsAfter = (inA: number, inB: number) => isWithinSlips(a.slice(at + inA), b.slice(at + inB), slips - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return fitsAfter(1, 0) || fitsAfter(0, 1) || fitsAfter(1, 1) || (isSwap && fitsAfter(2, 2));
}

/** "Ana" and "Ann" are two people, and so are "Pupil 1" and "Pupil 2". Longer names may have more slips. */
function isMistyped(a: string, b: string, slips: number): boolean {
  const digitsOf = (name: string) => name.replace(/\D/g, '');
  return Math.max(a.length, b.length) >= 4 * slips && isWithinSlips(a, b, slips) && digitsOf(a) === digitsOf(b);
}

export interface NameMatches {
  /** All that fit equally well. */
  readonly names: readonly string[];
  /** They fit only if there was a typing mistake. */
  readonly isTypo: boolean;
}

/** Prepares a search for the names that a typed one most likely stands for. It never finds the typed spelling itself. */
export function nameFinder(names: readonly string[]): (typed: string) => NameMatches {
  const split = (name: string) => ({ name, words: wordsOf(name), keys: nameKeys(wordsOf(name)) });
  const known = names.map(split);
  return (typed) => {
    const { words, keys } = split(typed);
    const [letters = ''] = keys;
    const spelled: ((other: ReturnType<typeof split>) => boolean)[] = [
      (other) => other.keys.some((key) => keys.includes(key)),
      (other) => words.length < other.words.length && isPartOfName(words, other.words),
    ];
    const mistyped: typeof spelled = [
      (other) => isMistyped(letters, other.keys[0] ?? '', 1),
      (other) => isMistyped(letters, other.keys[0] ?? '', 2),
      (other) => other.words.some((word) => isMistyped(letters, word, 1)),
      (other) => isPartOfName(words, other.words) && !/\d/.test(letters),
    ];
    for (const fits of [...spelled, ...mistyped]) {
      const found = known.filter((other) => other.name !== typed && fits(other));
      if (found.length > 0) return { names: found.map(({ name }) => name), isTypo: mistyped.includes(fits) };
    }
    return { names: [], isTypo: false };
  };
}
