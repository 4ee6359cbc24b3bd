/** By TeX command. A command that only chooses a typeface has no sign. */
const SIGNS = new Map(
  Object.entries({
    mu: 'μ',
    ell: 'ℓ',
    Pi: 'Π',
    varepsilon: 'ε',
    ge: '≥',
    le: '≤',
    ne: '≠',
    in: '∈',
    subset: '⊂',
    setminus: '∖',
    emptyset: '∅',
    dots: '…',
    textbackslash: '\\',
    textasciicircum: '^',
    textasciitilde: '~',
    ',': '',
    text: '',
    mathrm: '',
    mathbf: '',
    mathcal: '',
    operatorname: '',
  }),
);

const withSigns = (tex: string): string =>
  tex.replace(/\\([a-zA-Z]+|.)|[{}]/g, (_, command?: string) => (command ? (SIGNS.get(command) ?? command) : ''));

const grouped = (tex: string): string => (/^\w+$/.test(tex) ? tex : `(${tex})`);

/** A formula as plain text, such as "adim_k(G) ≤ ℓ". Other commands than those above show their names. */
export function formulaAsText(tex: string): string {
  const flat = tex.replace(
    /\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g,
    (_, top, bottom) => `${grouped(top)}/${grouped(bottom)}`,
  );
  // A subscript of several terms needs brackets once it is no longer lowered.
  return withSigns(flat.replace(/_\{((?:[^{}]|\{[^{}]*\})*,(?:[^{}]|\{[^{}]*\})*)\}/g, '_($1)'));
}
