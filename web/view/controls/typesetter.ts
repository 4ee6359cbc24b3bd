// Temml and a mathematical font, which most phones lack. Both are large, so they are fetched with the first formula.
import temml from 'temml';
import '../styles/formulas.css';

export const loadFont = (): Promise<unknown> => document.fonts.load('1em "STIX Two Math"');

/** Of a rule or a space, in em and in points. */
const LARGEST: [number, number] = [20, 200];

function render(tex: string, isDisplayed: boolean, box: HTMLElement): string | undefined {
  try {
    // This builds elements. Temml's HTML strings have style attributes, which the Content-Security-Policy forbids.
    temml.render(tex, box, { throwOnError: true, displayMode: isDisplayed, wrap: 'none', maxSize: LARGEST });
    // Temml refuses \href and \includegraphics, but a \ref would still change the page's address, and a \label take an id.
    for (const part of box.querySelectorAll('[href], [id]'))
      for (const name of ['href', 'id']) part.removeAttribute(name);
    return undefined;
  } catch (error) {
    return (error instanceof Error ? error.message : String(error)).trim();
  }
}

/** Replaces the content of `box`. Returns false if the TeX is not valid. */
export const typeset = (tex: string, isDisplayed: boolean, box: HTMLElement): boolean =>
  render(tex, isDisplayed, box) === undefined;

/** Why the TeX is not valid, if it is not. */
export const faultIn = (tex: string, isDisplayed: boolean): string | undefined =>
  render(tex, isDisplayed, document.createElement('span'));
