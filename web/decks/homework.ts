// The students' copy of a deck, and the id that ties their hand-ins to it.
import { t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { hashOf } from '../model/rng';
import { kindOf } from '../slides/questions/kinds';
import type { Slide } from '../slides/slide';
import type { Deck } from './deck';

/** A hash of the questions. Captions, wording, layouts and keys are not part of it. Hand-ins depend on this exact hash. */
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

/** A warning for each “find” question whose answer another slide shows, by naming that person on the same network. */
export function giveAways({ slides, variants }: Deck, onlyQuestions = false): string[] {
  // With variants, each such question gets a network of its own.
  if (variants) return [];
  return slides.flatMap(({ doc: { network }, question }, index) => {
    if (question?.kind !== 'find') return [];
    const node = network.names.indexOf(question.person);
    const telling = slides.findIndex(
      ({ doc, question: other }) =>
        (other || !onlyQuestions) &&
        doc.network.names[node] === question.person &&
        doc.network.edges.join() === network.edges.join() &&
        (other?.kind !== 'find' || doc.attackers.includes(node)),
    );
    return telling < 0 || telling === index
      ? []
      : t`Slide ${{ revealingSlide: telling + 1 }} gives away slide ${{ questionSlide: index + 1 }}: it shows the same network, with the name of the person to find. Use another network for one of them.`;
  });
}

export async function withoutKey(ask: EngineClient, slide: Slide): Promise<Slide> {
  const { question } = slide;
  if (!question) return slide;
  const kind = kindOf(question);
  // Showing the crowds of the picked attackers would tell the student whether the answer is right.
  const masked: Slide = kind.vary ? { ...slide, crowds: 'hidden' } : slide;
  return (await kind.withoutKey?.(ask, masked, question)) ?? masked;
}

export async function studentsCopy(ask: EngineClient, deck: Deck): Promise<Deck> {
  const slides: Slide[] = [];
  for (const slide of deck.slides) slides.push(deck.feedback ? slide : await withoutKey(ask, slide));
  return { ...deck, slides, homework: homeworkId(deck) };
}
