import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import { mentioning } from '../i18n/names';
import { stepsOf } from './content';
import { questionOf } from './resolve-question';
import type { ResolvedSlide } from './resolved';
import type { Slide } from './slide';

/** Works out a teacher's slide. Throws InputError, with advice, if it cannot be shown as it is. */
export async function resolve(ask: EngineClient, slide: Slide): Promise<ResolvedSlide> {
  const { doc, names, caption, exhibit } = slide;
  let question = await questionOf(ask, slide);
  // Showing the network and its crowds before the question would give the answer away.
  const shown = question && exhibit.kind === 'network' ? [] : await stepsOf(ask, slide);
  const steps = shown.map((step): Step => (names ? step : { ...step, hidesNames: true }));
  const last = steps.at(-1);
  // A multiple-choice or free question is about the last picture, so that picture stays on screen.
  if (question && last && ['choice', 'text'].includes(question.input.kind)) {
    const step = { ...last, words: undefined };
    question = { ...question, step, key: { ...question.key, step } };
  }
  // A name chip highlights its person. That would reveal a hidden name, and in an attack the nodes are renumbered.
  const isPlain = !names || question?.step.hidesNames || exhibit.kind === 'attack';
  return { doc, caption: isPlain ? caption : mentioning(doc.network, caption), steps, question };
}
