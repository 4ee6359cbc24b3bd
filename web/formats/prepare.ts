import { plainTable } from './printed/printed-tables';
import { withoutPrompts } from './printed/session';
import { type Kind, recognise } from './recognise';
import { Lines } from './table/split/lines';
import { type Cleaned, cleanTypedText, withoutFences } from './typed/clean';
import { isSetNotation } from './typed/sections';

/** A text as `detect` and `parse` see it. */
export interface Prepared {
  readonly text: string;
  /** Undefined for a table or typed lines. */
  readonly kind: Kind | undefined;
  /** Given if cleaning changed the text. */
  readonly cleaned?: Cleaned | undefined;
  lines(): Lines;
}

/** Removes what a console, a chat or a person has put around a network. With `isVerbatim`, typed text stays as it is. */
export function prepare(source: string, isVerbatim: boolean): Prepared {
  const text = withoutPrompts(withoutFences(source));
  const kind = recognise(text);
  // Sentences can look like SIF, and a textbook's sets like Python.
  const mayBeTyped = !isVerbatim && (!kind || kind === 'SIF' || (kind === 'literal' && isSetNotation(text)));
  const cleaned = mayBeTyped && plainTable(text).text === text ? cleanTypedText(text) : undefined;
  let lines: Lines | undefined;
  return {
    text: cleaned?.text ?? text,
    kind: cleaned ? recognise(cleaned.text) : kind,
    cleaned,
    lines: () => (lines ??= new Lines(cleaned?.text ?? text, cleaned?.lineNumbers)),
  };
}
