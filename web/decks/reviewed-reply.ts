import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import { plain } from '../i18n/translate';
import type { Doc } from '../model/document';
import { stepWithReply } from '../slides/replies';
import { type Homework, studentOf } from './assignment';
import { type Cell, questionSlides } from './marking';
import { resolveFor } from './student-slides';

export interface ReviewedReply {
  readonly task: string;
  readonly doc: Doc;
  /** The student's picture with the reply in it. Undefined for a free answer. */
  readonly asked: Step | undefined;
  /** The same picture, with its names and crowds. */
  readonly revealed: Step | undefined;
  /** Why the engine gave its mark. Empty where it gave none. */
  readonly verdict: string;
  readonly key: string;
}

/** One student's reply with its question, on the network that this student had. */
export async function reviewReply(
  ask: EngineClient,
  homework: Homework,
  name: string,
  number: number,
  { reply }: Cell,
): Promise<ReviewedReply> {
  const slide = await resolveFor(
    ask,
    homework.deck,
    questionSlides(homework.deck)[number] ?? 0,
    studentOf(homework, name),
  );
  const { doc, question } = slide;
  if (!question) throw new RangeError(`There is no question ${number}.`);
  const judgement = reply && (await question.judge(ask, reply));
  const step = question.input.kind === 'text' ? undefined : stepWithReply(slide, question, reply ?? {});
  return {
    task: plain(question.task),
    doc,
    asked: step && { ...step, hidesCrowds: true },
    revealed: step && { ...step, hidesCrowds: false, hidesNames: false },
    verdict: judgement && judgement.mark !== 'open' ? plain(judgement.words) : '',
    key: plain(question.key.words),
  };
}
