import { looseName } from '../network/tidy';

type Pair = readonly [string, string];

/** Chinese and Japanese put no spaces between words, so each of their characters counts as a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}])[\p{L}\p{M}\d_])+/gu;
const MOST_WORDS = 8;

/** Each name that stands inside a longer one, such as “Bo” in “2. Bo” or in “Bo and Cy”, with that longer name. */
export function namesInsideOthers(names: readonly string[]): Pair[] {
  const all = new Set(names);
  return names.flatMap((name): Pair[] => {
    const words = [...name.matchAll(WORD)].slice(0, MOST_WORDS);
    const parts = words.flatMap((first, at) =>
      words.slice(at).map((last) => name.slice(first.index, last.index + last[0].length)),
    );
    // “张伟” and “张伟明” are two names, and so are “1” and “1 (2)” in a network of two kinds of nodes.
    const isSuspect = (part: string) =>
      /^[\p{sc=Han}\p{sc=Hiragana}]+$/u.test(name) ? name.length - part.length > 1 : !/^[\d ()]+$/.test(name);
    const part = parts.find((part) => part !== name && all.has(part) && isSuspect(part));
    return part === undefined ? [] : [[part, name]];
  });
}

/** Two names that differ in case, accents or spacing, or by a slip of one letter in a name that has only one link. */
export function nearTwins(names: readonly string[], degrees: readonly number[]): Pair | undefined {
  const seen = new Map<string, number>();
  for (const [node, name] of names.entries()) {
    const loose = looseName(name);
    // Two spellings that differ by one added, changed or swapped letter are equal after losing one letter each.
    const slips = /^\p{L}{4,20}$/u.test(loose)
      ? [...loose].map((_, at) => loose.slice(0, at) + loose.slice(at + 1))
      : [];
    for (const key of [loose, ...slips]) {
      const other = seen.get(key) ?? node;
      const twin = names[other] ?? name;
      const isSlip = Math.min(degrees[node] ?? 0, degrees[other] ?? 0) === 1 && looseName(twin)[0] === loose[0];
      if (other !== node && (looseName(twin) === loose || (isSlip && names.length <= 100))) return [twin, name];
      seen.set(key, node);
    }
  }
  return undefined;
}
