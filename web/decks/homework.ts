// The id that ties students' hand-ins to a deck.

import { hashOf } from '../model/rng';
import { markedQuestion } from '../slides/slide';
import type { Deck } from './deck';

/** A hash of the questions. Captions, wording, layouts and keys are not part of it. Hand-ins depend on this exact hash. */
export function homeworkId({ slides, variants, homework }: Deck): string {
  const asked = slides.flatMap((slide) => {
    const [{ network, attackers, knowledge }, question] = [slide.doc, markedQuestion(slide)];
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
