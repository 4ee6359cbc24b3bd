// The copy of a deck that students get as homework.

import type { EngineClient } from '../engine/client';
import { canVary } from '../slides/generators/generator';
import { kindOf } from '../slides/questions/kinds';
import type { Slide } from '../slides/slide';
import type { Deck } from './deck';
import { homeworkId } from './homework';

export async function withoutKey(ask: EngineClient, slide: Slide): Promise<Slide> {
  const { question } = slide;
  if (!question) return slide;
  const kind = kindOf(question);
  // Showing the crowds of the picked attackers would tell the student whether the answer is right.
  const masked: Slide = canVary(question) ? { ...slide, crowds: 'hidden' } : slide;
  return (await kind.withoutKey?.(ask, masked, question)) ?? masked;
}

export async function studentsCopy(ask: EngineClient, deck: Deck): Promise<Deck> {
  const slides: Slide[] = [];
  for (const slide of deck.slides) slides.push(deck.feedback ? slide : await withoutKey(ask, slide));
  return { ...deck, slides, homework: homeworkId(deck) };
}
