// Builds the lessons' questions. All grading is done by the judges in web/slides.

import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import type { RichText } from '../i18n/rich-text';
import { type Doc, newDoc } from '../model/document';
import type { Rng } from '../model/rng';
import { choiceQuestion } from '../slides/judges/choice';
import { numberQuestion } from '../slides/judges/number';
import { type Prompt, rightBecause } from '../slides/judges/prompt';
import { resolve } from '../slides/resolve';
import type { ResolvedQuestion, ResolvedSlide } from '../slides/resolved';
import { newSlide, type SlideQuestion } from '../slides/slide';
import { placed, varied } from '../slides/variants';

/** A question that teachers can set too. */
export function standardSlide(ask: EngineClient, doc: Doc, question: SlideQuestion): Promise<ResolvedSlide> {
  return resolve(ask, newSlide(doc, { question }));
}

/** Such a question, on a fresh network of `size` people where it is not trivial. */
export async function randomSlide(
  ask: EngineClient,
  rng: Rng,
  size: number,
  question: SlideQuestion,
): Promise<ResolvedSlide> {
  const sized = newDoc('', { names: new Array<string>(size).fill(''), edges: [] }, null);
  return resolve(ask, await placed(ask, await varied(ask, newSlide(sized, { question }), rng, 1)));
}

/** The slide with a lesson's own words. */
export function withText(
  slide: ResolvedSlide,
  { caption = '', steps = [], ...question }: Partial<Pick<ResolvedSlide, 'caption' | 'steps'> & ResolvedQuestion>,
): ResolvedSlide {
  return { ...slide, caption, steps, question: slide.question && { ...slide.question, ...question } };
}

/** A part's task on a new network, without the steps that led up to it. */
export const withoutSteps = (slide: ResolvedSlide): ResolvedSlide => ({ ...slide, steps: [] });

/** The slide with a lesson's own reason for a right reply, and perhaps a picture of that reason. */
export function withReason(slide: ResolvedSlide, reason: RichText, step?: Step): ResolvedSlide {
  const { question } = slide;
  if (!question) return slide;
  const judge: ResolvedQuestion['judge'] = async (ask, reply) => {
    const judgement = await question.judge(ask, reply);
    return judgement.mark === 'right' ? rightBecause(reason, step ?? judgement.step) : judgement;
  };
  return { ...slide, question: { ...question, judge } };
}

type Option = readonly [text: RichText, reason: RichText];

/** The first option is the right one, and the others are misconceptions. They are shown shuffled. */
export function multipleChoice(
  rng: Rng,
  prompt: Prompt,
  ...options: readonly [Option, Option, ...Option[]]
): ResolvedQuestion {
  return choiceQuestion({
    ...prompt,
    options: options.map(([text]) => text),
    order: rng.shuffled([...options.keys()]),
    answer: 0,
    reason: options[0][1],
    whyNot: (option) => options[option]?.[1] ?? '',
  });
}

export function askForNumber(
  prompt: Prompt,
  label: RichText,
  answer: number,
  reason: RichText,
  whyNot: (number: number) => RichText,
): ResolvedQuestion {
  return numberQuestion({ ...prompt, label, answer, reason, whyNot });
}
