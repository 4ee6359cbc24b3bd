const ESCAPE = /\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[\s\S])/g;
const MEANINGS = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '' }));

/** Undoes the escapes of JSON and Python. A backslash that starts none of them stays. */
export function unescapeBackslashes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (whole, code: string) => {
    if (code.length > 1) return String.fromCodePoint(Number.parseInt(code.slice(1), 16));
    return MEANINGS.get(code) ?? ('"\'\\/'.includes(code) ? code : whole);
  });
}

/** A JSON string that also escapes what editors and decoders take for a line end or a byte-order mark. */
export function jsonString(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufeff]/g, escaped);
}
