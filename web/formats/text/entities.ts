/** The names of U+00A0 to U+00FF, in order. */
const LATIN_1_NAMES = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
  deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
  Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
  ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
  agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`.split(/\s+/);

const XML_NAMES = new Map(Object.entries({ '"': 'quot', '&': 'amp', '<': 'lt', '>': 'gt', "'": 'apos' }));

const CHARACTER_OF_NAME = new Map<string, string>([
  ...[...XML_NAMES].map(([character, name]) => [name, character] as const),
  ...LATIN_1_NAMES.map((name, index) => [name, String.fromCharCode(0xa0 + index)] as const),
]);

/** Replaces numeric, XML and Latin-1 character entities. Any other "&" is plain text. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|\w{2,6});/gi, (entity, name: string) => {
    if (!name.startsWith('#')) return CHARACTER_OF_NAME.get(name) ?? entity;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Replaces each match of `pattern`, which is one character, with its entity. */
export function encodeEntities(text: string, pattern: RegExp): string {
  return text.replace(pattern, (character) => `&${XML_NAMES.get(character) ?? `#${character.codePointAt(0)}`};`);
}
