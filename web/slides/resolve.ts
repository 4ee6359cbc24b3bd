import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import { comesAfterAnswer, stepsOf } from './content';
import { filledIn } from './placeholders';
import { questionOf } from './resolve-question';
import type { ResolvedSlide } from './resolved';
import { secondWhileAsked } from './second-network';
import type { Slide } from './slide';

async function contentOf(ask: EngineClient, slide: Slide): Promise<Step[]> {
  return (await stepsOf(ask, slide)).map((step) => (slide.names ? step : { ...step, hidesNames: true }));
}

/**
 * Works out a teacher's slide. Throws InputError, with advice, if it cannot be shown as it is.
 * Every output gets its slides from here, so this is the one place that decides what comes before an answer.
 */
export async function resolve(ask: EngineClient, slide: Slide): Promise<ResolvedSlide> {
  const { doc, names, exhibit, text, image, second, notes, minutes } = slide;
  const question = await questionOf(ask, slide);
  // A name chip highlights its person. That would reveal a hidden name, and in an attack the nodes are renumbered.
  const isPlain = !names || question?.step.hidesNames || exhibit.kind === 'attack';
  const caption = filledIn(slide, slide.caption, !isPlain, question?.distances);
  const extras = { text, image, second, notes, minutes, secondWhileAsked: second && secondWhileAsked(slide) };
  const common = { doc, caption, question, ...extras };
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
