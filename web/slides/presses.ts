// What each press of the clicker shows.
import type { Step } from '../explain/step';
import type { ResolvedQuestion, ResolvedSlide } from './resolved';

/** A question is asked with one press, and answered with the next. A poll has no answer. */
const pressesFor = (question: ResolvedQuestion | undefined): number => (!question ? 0 : question.isPoll ? 1 : 2);

export const pressesIn = ({ steps, question, explanation = [] }: ResolvedSlide): number =>
  Math.max(1, steps.length + pressesFor(question) + explanation.length);

export interface Press {
  /** The question, while it is on screen. */
  readonly question: ResolvedQuestion | undefined;
  /** Whether its answer is on screen too. */
  readonly revealed: boolean;
  readonly step: Step;
}

export function pressAt({ steps, question, explanation }: ResolvedSlide, press: number): Press {
  const sinceAsked = press - steps.length;
  const told = steps[press] ?? explanation?.[sinceAsked - pressesFor(question)];
  if (told || !question) return { question: undefined, revealed: false, step: told ?? {} };
  const revealed = sinceAsked > 0;
  const step = revealed ? { ...question.key.step, words: question.key.words } : question.step;
  return { question, revealed, step: { sidePanel: question.step.sidePanel, ...step } };
}
