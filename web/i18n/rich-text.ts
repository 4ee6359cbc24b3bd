// Text in which names, symbols and markup are parts of their own. A name such as "8" is then never read as a count.

export interface Mention {
  readonly kind: 'person';
  readonly node: number;
  readonly name: string;
}

/** Markup from a message, such as `<b>…</b>` or `<sub>…</sub>`. The view decides how each tag looks. */
export interface Tagged {
  readonly kind: 'tag';
  readonly tag: string;
  readonly content: readonly Part[];
}

/** Made with `tex` from formulas.ts. */
export interface Formula {
  readonly kind: 'formula';
  readonly tex: string;
  /** On a line of its own. */
  readonly isDisplayed: boolean;
}

/** A string is shown as it is, so users' text is safe anywhere. A symbol is μ, ℓ or k_opt. */
export type Part = string | Mention | Tagged | Formula | { readonly kind: 'symbol'; readonly text: string };
export type RichText = string | readonly Part[];

/** Anything that lists people's names by node, such as a network. */
export interface Named {
  readonly names: readonly string[];
}

export const partsOf = (text: RichText): readonly Part[] => (typeof text === 'string' ? [text] : text);
