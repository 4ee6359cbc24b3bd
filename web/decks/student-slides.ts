// The slides of a deck as one student gets them. Marking makes them again, so their seeds must never change.
import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { InputError } from '../model/errors';
import { hashOf, Rng } from '../model/rng';
import { resolve } from '../slides/resolve';
import type { ResolvedSlide } from '../slides/resolved';
import { markedQuestion, type Slide } from '../slides/slide';
import { placed, varied } from '../slides/variants';
import type { Deck } from './deck';
import { exactKey, type Student, version1Key } from './student';

/** One student's slide, and in a deck with variants the random generator that made it. */
export async function slideFor(
  ask: EngineClient,
  deck: Deck,
  index: number,
  student: Student,
): Promise<{ slide: Slide; rng?: Rng }> {
  const slide = deck.slides[index];
  if (!slide) throw new InputError(msg`The deck has no such slide.`);
  if (!deck.variants) return { slide };
  // The seed uses the question's number, so that adding a slide without a question changes nobody's variant.
  const number = deck.slides.slice(0, index).filter(markedQuestion).length;
  const { homework, name, variantsVersion = 1 } = student;
  const rng = new Rng(hashOf(`${homework} ${number} ${(variantsVersion === 1 ? version1Key : exactKey)(name)}`));
  return { slide: await varied(ask, slide, rng, variantsVersion), rng };
}

/** A slide as one student gets it. Without `drawn` it may lack a layout. */
export async function resolveFor(
  ask: EngineClient,
  deck: Deck,
  index: number,
  student: Student,
  drawn = true,
): Promise<ResolvedSlide> {
  const { slide, rng } = await slideFor(ask, deck, index, student);
  const resolved = await resolve(ask, rng && drawn ? await placed(ask, slide) : slide);
  const { question } = resolved;
  if (!rng || question?.input.kind !== 'choice' || question.isPoll) return resolved;
  return {
    ...resolved,
    question: { ...question, input: { ...question.input, order: rng.shuffled([...question.input.options.keys()]) } },
  };
}
