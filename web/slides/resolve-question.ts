import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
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
  return withWording(slide, { ...resolved, step, key: { ...resolved.key, step: keyStep } });
}
