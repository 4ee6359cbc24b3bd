import { afterEach, expect, test } from 'vitest';
import { newDeck } from '../../../web/decks/deck';
import { packDeck, unpackDeck } from '../../../web/decks/packing';
import { EXAMPLES } from '../../../web/examples/gallery';
import { exampleIdOf } from '../../../web/examples/references';
import { familyCsvRows } from '../../../web/examples/write-family-table';
import { unpackText } from '../../../web/formats/packed/link';
import { activate, ENGLISH, PSEUDO } from '../../../web/i18n/locale';
import { removeLink } from '../../../web/model/edits';
import { newSlide } from '../../../web/slides/slide';
import { ask } from '../in-process';

afterEach(() => activate(ENGLISH));

const packed = (doc) => packDeck(ask, newDeck('Deck', [newSlide(doc)]));
const networksIn = async (doc) => JSON.parse(unpackText(await packed(doc))).networks;

test.for(Object.keys(EXAMPLES))('%s is packed as its id in any locale, until it is changed', async (example) => {
  const savedInEnglish = { ...(await EXAMPLES[example].build(ask)) };
  activate(PSEUDO);
  const doc = await EXAMPLES[example].build(ask);
  expect(doc.title).not.toMatch(/[a-z]/i);
  expect(await networksIn(doc)).toEqual([{ example }]);
  expect(await networksIn(savedInEnglish)).toEqual([{ example }]);

  const renamed = await unpackDeck(ask, await packed({ ...doc, title: 'Mine' }));
  expect(renamed.deck.slides[0].doc.title).toBe('Mine');
  expect(exampleIdOf(removeLink(doc, doc.network.edges[0]).network)).toBeUndefined();
});

test('the CSV of a family stays English in another locale', () => {
  activate(PSEUDO);
  expect(familyCsvRows({ family: 'grid', rows: [] })).toEqual([['Rows', 'Columns', 'People']]);
  expect(familyCsvRows({ family: 'cycle', rows: [] })).toEqual([['People']]);
});
