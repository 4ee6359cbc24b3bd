// Compares the name that a student typed with a name in a roster. A name alone never decides a match.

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
