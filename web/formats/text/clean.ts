/** The text that the readers of tables and lists see. Every line keeps its number. */
export function cleanTypedText(text: string): string {
  return text;
}
