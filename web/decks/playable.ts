import { msg } from '@lingui/core/macro';
import { InputError } from '../model/errors';
import type { LinkClient, LinkFields, Playable } from '../slides/playable';
import { resolve } from '../slides/resolve';
import type { Deck } from './deck';
import { packDeck } from './packing';
import { withoutKey } from './students-copy';

/** A deck of just that slide, which holds no key if the deck gives no feedback. */
export async function slideLink(ask: LinkClient, deck: Deck, index: number): Promise<LinkFields> {
  const slides = [];
  for (const slide of deck.slides.slice(index, index + 1)) {
    if (slide.exhibit.kind === 'lesson') return { lesson: slide.exhibit.id };
    slides.push(deck.feedback ? slide : await withoutKey(ask, slide));
  }
  return { deck: await packDeck(ask, { ...deck, variants: false, slides }) };
}

/** `shipped` is the id of a built-in deck that has not been changed. */
export function playableDeck(deck: Deck, shipped?: string): Playable {
  const slideAt = (index: number): Deck['slides'][number] => {
    const slide = deck.slides[index];
    if (!slide) throw new InputError(msg`This deck has no slides yet.`);
    return slide;
  };
  return {
    title: deck.title,
    count: deck.slides.length,
    resolve: async (ask, index) => resolve(ask, slideAt(index)),
    link: async (ask, index) =>
      shipped && slideAt(index).exhibit.kind !== 'lesson'
        ? { shipped, slide: String(index + 1) }
        : slideLink(ask, deck, index),
  };
}
