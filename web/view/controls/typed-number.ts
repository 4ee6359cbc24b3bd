// A browser's own number field drops the decimal sign of the other language, so that "0,5" becomes 5.

const DECIMAL = /^\s*(\d+[.,]?\d*|[.,]\d+)\s*$/;

/** For a text field: a number with a decimal point or a comma. Any other text gives NaN. */
export function parseDecimal(text: string): number {
  return DECIMAL.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
}

/**
 * For a whole number, whose field has the browser's arrows: types a point in place of a comma. Then "2,5" can be
 * refused as a fraction, and is not read as 25.
 */
export function commaAsPoint(event: InputEvent): void {
  if (!event.data?.includes(',')) return;
  event.preventDefault();
  // A number field has no selection that a script can read, so only this command can type at the caret.
  document.execCommand('insertText', false, event.data.replaceAll(',', '.'));
}
