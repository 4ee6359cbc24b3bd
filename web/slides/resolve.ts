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
  // A plain network before its own question could only give the answer away.
  const shown = question && exhibit.kind === 'network' ? [] : await stepsOf(ask, slide);
  const steps = shown.map((step): Step => (names ? step : { ...step, hidesNames: true }));
  const last = steps.at(-1);
  // A question in words is about the picture that has just been shown.
  if (question && last && ['choice', 'text'].includes(question.input.kind)) {
    const step = { ...last, words: undefined };
    question = { ...question, step, key: { ...question.key, step } };
  }
  // A chip lights its person, which would undo hidden names, and in an attack the nodes are shuffled.
  const isPlain = !names || question?.step.hidesNames || exhibit.kind === 'attack';
  return { doc, caption: isPlain ? caption : mentioning(doc.network, caption), steps, question };
}
