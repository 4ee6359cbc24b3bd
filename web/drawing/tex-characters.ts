// pdfLaTeX stops at a character that it does not know, so each gets a stand-in.

const ACCENTS_ABOVE: Readonly<Record<string, string>> = {
  '\u0300': '\\`{}',
  '\u0301': "\\'{}",
  '\u0302': '\\^{}',
  '\u0303': '\\~{}',
  '\u0304': '\\={}',
  '\u0306': '\\u{}',
  '\u0307': '\\.{}',
  '\u0308': '\\"{}',
  '\u0309': '\\raisebox{.65ex}{\\scalebox{.7}{\\textquoteright}}',
  '\u030a': '\\r{}',
  '\u030b': '\\H{}',
  '\u030c': '\\v{}',
};
const OTHER_MARKS: Readonly<Record<string, string>> = {
  '\u031b': '\\horn',
  '\u0323': '\\d',
  '\u0326': '\\textcommabelow',
  '\u0327': '\\c',
  '\u0328': '\\k',
  '\u0331': '\\b',
};
/** The ʻokina and the apostrophe that are letters. */
const LOOKALIKES: Readonly<Record<string, string>> = { ʻ: '\\textquoteleft{}', ʼ: '\\textquoteright{}' };

const MACROS = [
  '\\newcommand\\standin[3]{\\ifcsname u8:\\detokenize{#1}\\endcsname\\else\\DeclareUnicodeCharacter{#2}{#3}\\fi}',
  '\\newcommand\\stacked[2]{{\\sbox0{#2}\\ooalign{\\copy0\\cr\\hidewidth\\raisebox{\\dimexpr\\ht0-1ex}{#1}\\hidewidth\\cr}%',
  '  \\raisebox{.45ex}{\\vphantom{\\copy0}}}}',
  '\\newcommand\\horn[1]{#1\\smash{\\rlap{\\kern-.15em\\raisebox{-.2ex}{\\textquoteright}}}}',
  '\\newcommand\\missing[1]{?\\PackageWarning{antidim}{U+#1 needs LuaLaTeX and a font that has it}}',
];

/** A Latin letter put together from its accents, if the character is one. */
function composed(character: string): string | undefined {
  const [letter = '', ...marks] = character.normalize('NFD');
  // An accent with no composed form follows its letter, and is set back over it.
  if (letter in ACCENTS_ABOVE) return `\\llap{${ACCENTS_ABOVE[letter]}}`;
  if (!/[a-z]/i.test(letter) || !marks.every((mark) => mark in ACCENTS_ABOVE || mark in OTHER_MARKS)) return undefined;
  const base = /[ij]/.test(letter) && marks.some((mark) => mark in ACCENTS_ABOVE) ? `\\${letter}` : letter;
  return marks.reduce(
    (tex, mark) =>
      mark in ACCENTS_ABOVE ? `\\stacked{${ACCENTS_ABOVE[mark]}}{${tex}}` : `${OTHER_MARKS[mark]}{${tex}}`,
    base,
  );
}

/** The lines of a preamble with which pdfLaTeX compiles `tex`. What LaTeX knows already is left to it. */
export function standInsFor(tex: string): string[] {
  const lines = [...new Set(tex.match(/\P{ASCII}/gu))].map((character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return `\\standin{${character}}{${code}}{${LOOKALIKES[character] ?? composed(character) ?? `\\missing{${code}}`}}`;
  });
  return lines.length === 0 ? [] : [...MACROS, ...lines];
}
