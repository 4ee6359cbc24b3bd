import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { sentences } from '../i18n/lists';
import { rich } from '../i18n/translate';
import { InputError } from '../model/errors';
import { isInWords } from './content';
import { filledWording } from './placeholders';
import { kindOf } from './questions/kinds';
import type { ResolvedQuestion } from './resolved';
import { hasNetwork, type Slide } from './slide';

/** Puts the teacher's wording, if there is one, in place of the usual task. */
export function withWording(slide: Slide, resolved: ResolvedQuestion): ResolvedQuestion {
  const wording = slide.question?.wording?.trim();
  if (!wording) return resolved;
  const task = filledWording(slide, wording, !resolved.step.hidesNames, resolved.distances);
  return { ...resolved, task, paperTask: undefined };
}

/** The usual task does not say which of two networks it means. */
function aboutFirstNetwork(question: ResolvedQuestion, { doc }: Slide): ResolvedQuestion {
  const which = rich(msg`Use the first network, “${{ title: doc.title }}”.`);
  const { task, paperTask = task } = question;
  return { ...question, task: sentences(which, task), paperTask: sentences(which, paperTask) };
}

/** A slide's question with its key and judge, which is all that marking needs. */
export async function questionOf(ask: EngineClient, slide: Slide): Promise<ResolvedQuestion | undefined> {
  const { question, names, crowds } = slide;
  if (!question) return undefined;
  if (!hasNetwork(slide) && !isInWords(slide))
    throw new InputError(msg`This question needs a network. Add one, or ask another kind of question.`);
  const resolved = await kindOf(question).resolve(ask, slide, question);
  const step = {
    ...resolved.step,
    hidesNames: resolved.step.hidesNames || !names,
    hidesCrowds: resolved.step.hidesCrowds || crowds !== 'shown',
  };
  const keyStep = { ...resolved.key.step, hidesNames: resolved.key.step.hidesNames || !names };
  const masked = { ...resolved, step, key: { ...resolved.key, step: keyStep } };
  return withWording(slide, slide.second && !isInWords(slide) ? aboutFirstNetwork(masked, slide) : masked);
}
