// Decks on their way into links and out of links and files, where built-in networks go by their ids.

import type { EngineClient } from '../engine/client';
import { builtExamples, examplesUsedBy } from '../examples/references';
import type { LinkClient } from '../slides/playable';
import type { Deck } from './deck';
import { examplesIn, readDeck, writeDeck } from './format';

export async function openDeckText(ask: EngineClient, json: string): Promise<Deck> {
  return readDeck(json, await builtExamples(ask, examplesIn(json)));
}

export async function packDeck(ask: LinkClient, deck: Deck): Promise<string> {
  const examples = await examplesUsedBy(
    ask,
    deck.slides.map(({ doc }) => doc),
  );
  return ask('packText', { text: writeDeck(deck, examples), what: 'deck' });
}

export async function unpackDeck(ask: LinkClient, packed: string): Promise<Deck> {
  return openDeckText(ask, await ask('unpackText', { packed }));
}
