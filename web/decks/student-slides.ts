// The slides of a deck as one student gets them. Marking makes them again, so their seeds must never change.
import type { Ask } from '../engine/client';
import { InputError } from '../model/errors';
import { Dice, hashOf } from '../model/rng';
import { pose } from '../slides/resolve';
import type { PosedSlide } from '../slides/resolved';
import type { Slide } from '../slides/slide';
import { placed, varied } from '../slides/variants';
import type { Deck } from './deck';

/** Case, accents and spacing do not make another student. */
export function nameKey(name: string): string {
  return name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim().replace(/\s+/g, ' ');
}

export interface Student {
  readonly name: string;
  readonly homework: string;
}

/** One student's slide, and in a deck with variants the dice that made it. */
export async function slideFor(
  ask: Ask,
  deck: Deck,
  index: number,
  student: Student,
): Promise<{ slide: Slide; dice?: Dice }> {
  const slide = deck.slides[index];
  if (!slide) throw new InputError('The deck has no such slide.');
  if (!deck.variants) return { slide };
  // By the question's number, so that adding a slide without a question changes nobody's variant.
  const number = deck.slides.slice(0, index).filter(({ question }) => question).length;
  const dice = new Dice(hashOf(`${student.homework} ${number} ${nameKey(student.name)}`));
  return { slide: await varied(ask, slide, dice), dice };
}

/** A slide as one student gets it. Without `drawn` it may lack a layout. */
export async function poseFor(
  ask: Ask,
  deck: Deck,
  index: number,
  student: Student,
  drawn = true,
): Promise<PosedSlide> {
  const { slide, dice } = await slideFor(ask, deck, index, student);
  const posed = await pose(ask, dice && drawn ? await placed(ask, slide) : slide);
  const { question } = posed;
  if (!dice || question?.input.kind !== 'choice') return posed;
  return {
    ...posed,
    question: { ...question, input: { ...question.input, order: dice.shuffled([...question.input.options.keys()]) } },
  };
}
