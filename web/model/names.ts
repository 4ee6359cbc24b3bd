const FIRST_NAMES =
  'Ana Ben Cleo Dev Eva Finn Gia Hugo Ivy Jon Kim Leo Mia Noor Otto Pia Quin Rui Sam Tess Uma Vic Wen Xia Yara Zoe'.split(
    ' ',
  );

/** Ana, Ben, … Zoe, Ana2, … */
export function nameNumber(index: number): string {
  const round = Math.floor(index / FIRST_NAMES.length);
  return `${FIRST_NAMES[index % FIRST_NAMES.length]}${round > 0 ? round + 1 : ''}`;
}

export function freshName(names: readonly string[]): string {
  const taken = new Set(names);
  let index = 0;
  while (taken.has(nameNumber(index))) index++;
  return nameNumber(index);
}

/** The names, and then names for `count` false people. Among numbers they are numbers, so that they do not stand out. */
export function withFalseNames(names: readonly string[], count: number): string[] {
  const taken = new Set(names);
  const areNumbers = names.every((name) => /^\d+$/.test(name));
  for (let index = 0; taken.size < names.length + count; index++)
    taken.add(areNumbers ? String(names.length + index) : nameNumber(index));
  return [...taken];
}

/** A, B, … Z, AA, AB, … */
export function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
