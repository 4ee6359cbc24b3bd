import type { CompiledMessage } from '@lingui/message-utils/compileMessage';

export interface Locale {
  /** For `Intl`: it decides plural forms, numbers, lists and dates. */
  readonly tag: string;
  /** Translations by message id. A message that is missing here is shown in English. */
  readonly messages: Readonly<Record<string, CompiledMessage>>;
  /** Changes every piece of our own text. Only the pseudo-locale has it. */
  readonly transform?: (text: string) => string;
}

/** English needs no catalogue, because each message carries its English text. */
export const ENGLISH: Locale = { tag: 'en-GB', messages: {} };

const PLAIN_LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED_LETTERS = 'àƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÀƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';

/** English with an accent on every letter. A test finds text that bypasses the catalogue by its plain letters. */
export const PSEUDO: Locale = {
  ...ENGLISH,
  transform: (text) => text.replace(/[a-z]/gi, (letter) => ACCENTED_LETTERS.charAt(PLAIN_LETTERS.indexOf(letter))),
};

let active = ENGLISH;

export const activeLocale = (): Locale => active;

/** Only the page calls this. Workers, the command and the library stay in English. */
export function activate(locale: Locale): void {
  active = locale;
}

/** For text that programs read. `work` must not be asynchronous. */
export function inEnglish<Result>(work: () => Result): Result {
  const before = active;
  active = ENGLISH;
  try {
    return work();
  } finally {
    active = before;
  }
}

/** The locale for a browser's language. Browsers' developer tools use "en-XA" for a pseudo-locale. */
export const localeFor = (language: string): Locale => (language === 'en-XA' ? PSEUDO : ENGLISH);
