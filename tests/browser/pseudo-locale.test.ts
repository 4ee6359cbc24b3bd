// In the pseudo-locale every letter of a message has an accent. A plain word on the page has bypassed the catalogue.
import { expect } from 'vitest';
import { EXAMPLES } from '../../web/examples/gallery';
import { builtExamples } from '../../web/examples/references';
import { FORMAT_NAMES } from '../../web/formats/format-names';
import { PSEUDO } from '../../web/i18n/locale';
import { freshName } from '../../web/model/names';
import { ask } from '../web/in-process';
import { test } from './fixture';
import { tour } from './tour';

/** The same in every language: the product, commands, placeholders, TeX, and the numbers of the paper's algorithms. */
const UNTRANSLATED = /\b(Antidim|npm start -- --host|antidim serve --host|I[IV]I?|opt)\b|https?:\S+|\{\w+\}|\$[^$]+\$/g;

/** The menu of formats gives the names that errors and the command use. */
const FORMAT_NAME = new RegExp(`\\((${FORMAT_NAMES.join('|')})\\)$`);

/** Matches a text with or without accents, since people's names in it have none. */
function eitherWay(text, isName) {
  const source = typeof text === 'string' ? text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&') : text.source;
  const pattern = source.replace(/(?<!\\)[a-z]/gi, (letter) => {
    const letters = isName && !text.ignoreCase ? letter : letter.toLowerCase() + letter.toUpperCase();
    return `[${letters}${PSEUDO.transform(letters)}]`;
  });
  return new RegExp(isName && typeof text === 'string' ? `^${pattern}$` : pattern);
}

/** Runs in the page: all text that is shown or spoken, except formulas, and people's names in chips and in the picture. */
function textsOnPage() {
  return [...document.querySelectorAll('#app *:not(.person, .name, .name *, textarea, .tex, .tex *)')].flatMap(
    (element) => [
      ...[...element.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE).map(({ data }) => data),
      ...['aria-label', 'title', 'placeholder', 'alt'].map((name) => element.getAttribute(name) ?? ''),
    ],
  );
}

test('no text on any screen bypasses the catalogue', { timeout: 240_000 }, async ({ arrive }) => {
  const docs = [...(await builtExamples(ask, Object.keys(EXAMPLES))).values()];
  const names = new Set(docs.flatMap(({ network }) => network.names.flatMap((name) => name.split(/\W/))));
  for (let count = 0; count < 60; count++) names.add(freshName([...names]));
  const user = await arrive({ locale: 'en-XA', reducedMotion: 'reduce' });
  user.wording = eitherWay;
  const faults = new Set();
  await tour(user, async (screen) => {
    for (const text of await user.page.evaluate(textsOnPage)) {
      const words =
        text
          .replace(UNTRANSLATED, '')
          .replace(FORMAT_NAME, '')
          .match(/[a-z]{2,}/gi) ?? [];
      if (words.some((word) => !names.has(word))) faults.add(`${screen}: ${text}`);
    }
  });
  expect([...faults]).toEqual([]);
});
