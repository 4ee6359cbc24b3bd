// Decks on their way into links and out of links and files, where built-in networks go by their ids.

import type { EngineClient } from '../engine/client';
import { builtExamples, examplesUsedBy } from '../examples/references';
import type { LinkClient } from '../slides/playable';
import { type Homework, version1Homework } from './assignment';
import { type Deck, withoutNotes } from './deck';
import { type Examples, examplesIn, readDeck, writeDeck } from './format';
import {
  deckTextOf,
  kindOfText,
  readAssignment,
  readHomework,
  type SavedAssignment,
  writeHomework,
} from './homework-format';

/** What a link or a file may hold. */
export type Opened =
  { readonly deck: Deck } | { readonly homework: Homework } | { readonly assignment: SavedAssignment };

export async function openDeckText(ask: EngineClient, json: string): Promise<Opened> {
  const kind = kindOfText(json);
  if (kind === 'assignment') return { assignment: readAssignment(json) };
  const examples = await builtExamples(ask, examplesIn(kind === 'homework' ? deckTextOf(json) : json));
  if (kind === 'homework') return { homework: readHomework(json, examples) };
  const deck = readDeck(json, examples);
  // In the first release, the students' copy was a deck with an id.
  return deck.homework ? { homework: version1Homework(deck) } : { deck };
}

const examplesOf = (ask: EngineClient, { slides }: Deck): Promise<Examples> =>
  examplesUsedBy(
    ask,
    slides.flatMap(({ doc, second }) => (second ? [doc, second] : doc)),
  );

/** A link may reach students, so it has no notes. A file keeps them. */
export async function packDeck(ask: LinkClient, deck: Deck): Promise<string> {
  return ask('packText', { text: writeDeck(withoutNotes(deck), await examplesOf(ask, deck)), what: 'deck' });
}

export async function packHomework(ask: LinkClient, homework: Homework): Promise<string> {
  return ask('packText', { text: writeHomework(homework, await examplesOf(ask, homework.deck)), what: 'deck' });
}

export async function unpackDeck(ask: LinkClient, packed: string): Promise<Opened> {
  return openDeckText(ask, await ask('unpackText', { packed }));
}
