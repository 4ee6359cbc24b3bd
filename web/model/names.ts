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

/** A, B, … Z, AA, AB, … */
export function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
