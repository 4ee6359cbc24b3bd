const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  "'": '\\textquotesingle{}',
  '-': '-{}',
  ',': ',{}',
  '∞': '$\\infty$',
};

/** Text that TeX sets as it stands, with no command in it and no ligature of dashes or commas. */
export function asTex(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\p{Cc}\s]/gu, ' ')
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/[\\~^<>|"`'∞#$%&_{}-]|,(?=,)/g, (special) => ESCAPES[special] ?? `\\${special}`);
}
