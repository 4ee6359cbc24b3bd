import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import { comesAfterAnswer, stepsOf } from './content';
import { filledIn } from './placeholders';
import { questionOf, withWording } from './resolve-question';
import type { ResolvedQuestion, ResolvedSlide } from './resolved';
import { secondWhileAsked } from './second-network';
import type { Slide } from './slide';

async function contentOf(ask: EngineClient, slide: Slide): Promise<Step[]> {
  return (await stepsOf(ask, slide)).map((step) => (slide.names ? step : { ...step, hidesNames: true }));
}

function writtenParts(
  slide: Slide,
  question: ResolvedQuestion | undefined,
): Pick<ResolvedSlide, 'caption' | 'text' | 'image' | 'notes' | 'minutes'> {
  const { names, exhibit, text, image, notes, minutes } = slide;
  // A name chip highlights its person. That would reveal a hidden name, and in an attack the nodes are renumbered.
  const isPlain = !names || question?.step.hidesNames || exhibit.kind === 'attack';
  return { caption: filledIn(slide, slide.caption, !isPlain, question?.distances), text, image, notes, minutes };
}

/** A slide that was worked out without its wording, with what the teacher has written since. It needs no engine. */
export function withWords(slide: Slide, resolved: ResolvedSlide): ResolvedSlide {
  const question = resolved.question && withWording(slide, resolved.question);
  return { ...resolved, question, ...writtenParts(slide, question) };
}

/**
 * Works out a teacher's slide. Throws InputError, with advice, if it cannot be shown as it is.
 * Every output gets its slides from here, so this is the one place that decides what comes before an answer.
 */
export async function resolve(ask: EngineClient, slide: Slide): Promise<ResolvedSlide> {
  const { doc, exhibit, second } = slide;
  const question = await questionOf(ask, slide);
  const pair = { second, secondWhileAsked: second && secondWhileAsked(slide) };
  const common = { doc, question, ...pair, ...writtenParts(slide, question) };
  // The question has its own picture of the network.
  if (question && exhibit.kind === 'network') return { ...common, steps: [], explanation: [] };
  if (comesAfterAnswer(slide)) {
    const steps = await contentOf(ask, { ...slide, crowds: 'shown' });
    // A step that only waits for a guess is of no use after the answer.
    return { ...common, steps: [], explanation: steps.filter(({ words, sidePanel }) => words || sidePanel) };
  }
  const steps = await contentOf(ask, slide);
  if (!question) return { ...common, steps };
  // The question is about the last picture, so that picture stays on screen.
  const step = { ...steps.at(-1), words: undefined };
  return { ...common, steps, question: { ...question, step, key: { ...question.key, step } } };
}
