// Temml and a mathematical font, which most phones lack. Both are large, so they are fetched with the first formula.
import temml from 'temml';
import '../styles/formulas.css';

export const loadFont = (): Promise<unknown> => document.fonts.load('1em "STIX Two Math"');

/** Replaces the content of `box`. Returns false if the TeX is not valid. */
export function typeset(tex: string, isDisplayed: boolean, box: HTMLElement): boolean {
  try {
    // This builds elements. Temml's HTML strings have style attributes, which the Content-Security-Policy forbids.
    temml.render(tex, box, { throwOnError: true, displayMode: isDisplayed, wrap: 'none' });
    return true;
  } catch {
    return false;
  }
}
