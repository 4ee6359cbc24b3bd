import type { Ask } from '../engine/client';
import { mentioning } from '../model/rich-text';
import { kindOf } from './questions/kinds';
import type { PosedQuestion } from './resolved';
import type { Slide } from './slide';

/** A slide's question with its key and judge, which is all that marking needs. */
export async function questionOf(ask: Ask, slide: Slide): Promise<PosedQuestion | undefined> {
  const { question, doc, names, crowds } = slide;
  if (!question) return undefined;
  const posed = await kindOf(question).pose(ask, slide, question);
  const beat = {
    ...posed.beat,
    hidesNames: posed.beat.hidesNames || !names,
    hidesCrowds: posed.beat.hidesCrowds || crowds !== 'shown',
  };
  const keyBeat = { ...posed.key.beat, hidesNames: posed.key.beat.hidesNames || !names };
  const wording = question.wording?.trim();
  const task = wording ? (beat.hidesNames ? wording : mentioning(doc.network, wording)) : posed.task;
  return { ...posed, task, beat, key: { ...posed.key, beat: keyBeat } };
}
