import type { Slide } from '../slides/slide';

export interface Deck {
  readonly title: string;
  readonly slides: readonly Slide[];
  /** Whether students are told at once if a reply is right. */
  readonly feedback: boolean;
  /** Whether each student gets networks of their own. */
  readonly variants: boolean;
  /** Only in the students' copy: the id that their hand-ins carry. */
  readonly homework?: string | undefined;
}

export function newDeck(title: string, slides: readonly Slide[] = []): Deck {
  return { title, slides, feedback: true, variants: false };
}

/** The deck without what is only for the lecturer. */
export function withoutNotes(deck: Deck): Deck {
  return { ...deck, slides: deck.slides.map(({ notes, minutes, ...slide }) => slide) };
}
