// The students' copy of a deck, and the id that ties their hand-ins to it.
import type { Ask } from '../engine/bridge';
import type { Deck, Slide } from './deck';
import { hashOf } from './dice';
import { kindOf } from './questions/kinds';

/** It changes with what is asked. Captions, wording, layouts and a corrected key leave it as it is. */
export function homeworkId({ slides, variants, homework }: Deck): string {
  const asked = slides.flatMap(({ doc: { network, attackers, knowledge }, question }) => {
    if (!question) return [];
    const parameters = Object.entries(question).filter(
      ([name, value]) => value !== undefined && !['wording', 'right', 'model'].includes(name),
    );
    const inWords = question.kind === 'choice' || question.kind === 'free';
    return [
      [
        parameters.sort(([a], [b]) => (a < b ? -1 : 1)),
        inWords ? null : [network.names, network.edges, attackers, knowledge],
      ],
    ];
  });
  return homework ?? hashOf(JSON.stringify([variants, asked])).toString(36);
}

export async function withoutKey(ask: Ask, slide: Slide): Promise<Slide> {
  const { question } = slide;
  if (!question) return slide;
  const kind = kindOf(question);
  // Where the engine judges, crowds that follow the student's picks would be feedback.
  const veiled: Slide = kind.vary ? { ...slide, crowds: 'hidden' } : slide;
  return (await kind.withoutKey?.(ask, veiled, question)) ?? veiled;
}

export async function studentsCopy(ask: Ask, deck: Deck): Promise<Deck> {
  const slides: Slide[] = [];
  for (const slide of deck.slides) slides.push(deck.feedback ? slide : await withoutKey(ask, slide));
  return { ...deck, slides, homework: homeworkId(deck) };
}
