import { msg } from '@lingui/core/macro';
import { InputError } from '../model/errors';
import type { LinkClient, LinkFields, Playable } from '../slides/playable';
import { resolve } from '../slides/resolve';
import type { Slide } from '../slides/slide';
import type { Deck } from './deck';
import { packDeck } from './packing';

/** The lesson that a slide only points to. */
const lessonOf = ({ exhibit, question }: Slide): string | undefined =>
  exhibit.kind === 'lesson' && !question ? exhibit.id : undefined;

/** A deck of just that slide. Nothing is handed in from it, so it always has a Check, and holds the slide's key. */
export async function slideLink(ask: LinkClient, deck: Deck, index: number): Promise<LinkFields> {
  const slides = deck.slides.slice(index, index + 1);
  const lesson = slides[0] && lessonOf(slides[0]);
  if (lesson !== undefined) return { lesson };
  return { deck: await packDeck(ask, { ...deck, feedback: true, variants: false, slides }) };
}

/** `shipped` is the id of a built-in deck that has not been changed. */
export function playableDeck(deck: Deck, shipped?: string): Playable {
  const slideAt = (index: number): Slide => {
    const slide = deck.slides[index];
    if (!slide) throw new InputError(msg`This deck has no slides yet.`);
    return slide;
  };
  return {
    title: deck.title,
    count: deck.slides.length,
    minutes: deck.slides.map(({ minutes }) => minutes),
    resolve: async (ask, index) => resolve(ask, slideAt(index)),
    link: async (ask, index) =>
      shipped && lessonOf(slideAt(index)) === undefined
        ? { shipped, slide: String(index + 1) }
        : slideLink(ask, deck, index),
  };
}
