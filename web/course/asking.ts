// Builds the lessons' questions and their networks. All grading is done by the judges in web/slides.

import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import type { RichText } from '../i18n/rich-text';
import { type Doc, newDoc } from '../model/document';
import { InputError } from '../model/errors';
import { nodesNamed } from '../model/network';
import { hashOf, Rng } from '../model/rng';
import { attackersQuestion } from '../slides/judges/attackers';
import { choiceQuestion } from '../slides/judges/choice';
import { numberQuestion } from '../slides/judges/number';
import { peopleQuestion } from '../slides/judges/people';
import { type Prompt, rightBecause } from '../slides/judges/prompt';
import { graphOf } from '../slides/questions/kind';
import { resolve } from '../slides/resolve';
import type { ResolvedQuestion, ResolvedSlide } from '../slides/resolved';
import { newSlide, type SlideQuestion } from '../slides/slide';
import { freshNetwork, placed, varied } from '../slides/variants';

const MOST_TRIES = 20_000;

export function withAttackers(doc: Doc, ...names: string[]): Doc {
  return { ...doc, attackers: nodesNamed(doc.network, names) };
}

/** Gives the same network at every visit, for a part whose text describes that network. */
export const settled = (seed: number): Rng => new Rng(seed);

/** Few small networks make a good task, so they repeat. Mirroring moves the answer to another place in the picture. */
export function mirrored(doc: Doc): Doc {
  // The names differ each time, so they make a good seed.
  const rng = new Rng(hashOf(doc.network.names.join()));
  const [across, down] = [1 - 2 * rng.below(2), 1 - 2 * rng.below(2)];
  return { ...doc, positions: doc.positions?.map(({ x, y }) => ({ x: across * x, y: down * y })) ?? null };
}

/** A fresh network of named people, laid out, for which `find` finds something. */
export async function networkWhere<Found>(
  ask: EngineClient,
  rng: Rng,
  size: number,
  find: (doc: Doc) => Promise<Found | undefined> | Found | undefined,
): Promise<[Doc, Found]> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const doc = await freshNetwork(ask, size, rng);
    const found = await find(doc);
    if (found !== undefined) return [mirrored((await placed(ask, newSlide(doc))).doc), found];
  }
  throw new InputError(msg`No network was found for this task. Try again.`);
}

/** For each person, the value of μ if that person is the only attacker. */
export async function singleMus(ask: EngineClient, doc: Doc): Promise<number[]> {
  return (await ask('attemptsAfter', { graph: graphOf(doc), k: 1, attackers: [] })).map(({ mu }) => mu ?? 0);
}

/** Whether two lists hold the same people, in any order. */
export function samePeople(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((node) => second.includes(node));
}

/** A question that teachers can set too. */
export function standard(ask: EngineClient, doc: Doc, question: SlideQuestion): Promise<ResolvedSlide> {
  return resolve(ask, newSlide(doc, { question }));
}

/** Such a question, on a fresh network of `size` people where it is not trivial. */
export async function fresh(
  ask: EngineClient,
  rng: Rng,
  size: number,
  question: SlideQuestion,
): Promise<ResolvedSlide> {
  const sized = newDoc('', { names: new Array<string>(size).fill(''), edges: [] }, null);
  return resolve(ask, await placed(ask, await varied(ask, newSlide(sized, { question }), rng)));
}

/** The slide with a lesson's own words. */
export function worded(
  slide: ResolvedSlide,
  { caption = '', steps = [], ...question }: Partial<Pick<ResolvedSlide, 'caption' | 'steps'> & ResolvedQuestion>,
): ResolvedSlide {
  return { ...slide, caption, steps, question: slide.question && { ...slide.question, ...question } };
}

/** The slide with a lesson's own reason for a right reply, and perhaps a picture of that reason. */
export function explained(slide: ResolvedSlide, reason: RichText, step?: Step): ResolvedSlide {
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
export function choosing(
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

export const picking = peopleQuestion;
export const placing = attackersQuestion;

export function counting(
  prompt: Prompt,
  label: RichText,
  answer: number,
  reason: RichText,
  whyNot: (number: number) => RichText,
): ResolvedQuestion {
  return numberQuestion({ ...prompt, label, answer, reason, whyNot });
}
