// The ways in which a lesson asks: as teachers can, and in four that they cannot.

import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import { say } from '../i18n/legacy';
import type { RichText } from '../i18n/rich-text';
import { type Doc, newDoc } from '../model/document';
import { nodesNamed } from '../model/network';
import type { Measurement } from '../model/results';
import { hashOf, Rng } from '../model/rng';
import { graphOf, measure } from '../slides/questions/kind';
import { resolve } from '../slides/resolve';
import { type Judgement, type ResolvedQuestion, type ResolvedSlide, right, wrong } from '../slides/resolved';
import { newSlide, type SlideQuestion } from '../slides/slide';
import { freshNetwork, placed, varied } from '../slides/variants';

const MOST_TRIES = 20_000;

export function withAttackers(doc: Doc, ...names: string[]): Doc {
  return { ...doc, attackers: nodesNamed(doc.network, names) };
}

/** The same choices at every visit, for a part whose words lean on its network. */
export const settled = (seed: number): Rng => new Rng(seed);

/** Few small networks make a good task, so one can come again. Mirrored, its answer seldom lies in the same place. */
export function mirrored(doc: Doc): Doc {
  // Its names are new each time.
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
  throw new Error('No network was found for this task. Try again.');
}

/** By person, the μ that they leave as the only attacker. */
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
    return judgement.mark === 'right' ? right(say`Yes. ${reason}`, step ?? judgement.step) : judgement;
  };
  return { ...slide, question: { ...question, judge } };
}

type Asking = Pick<ResolvedQuestion, 'task' | 'hints'> & { readonly step?: Step };
type Option = readonly [text: RichText, reason: RichText];

/** The first option is the right one, and the others are misconceptions. They are shown shuffled. */
export function choosing(
  rng: Rng,
  { task, hints, step = {} }: Asking,
  ...options: readonly [Option, Option, ...Option[]]
): ResolvedQuestion {
  return {
    task,
    hints,
    step,
    input: { kind: 'choice', options: options.map(([text]) => text), order: rng.shuffled([...options.keys()]) },
    key: { words: options[0][1], reply: { number: 0 }, step },
    lines: 0,
    judge: async (_ask, { number = 0 }) =>
      number === 0 ? right(say`Right. ${options[0][1]}`) : wrong(options[number]?.[1] ?? ''),
  };
}

interface Picking extends Asking {
  /** With `any`, one of them is enough. */
  readonly wanted: readonly number[];
  readonly any?: boolean;
  readonly reason: RichText;
  readonly whyNot: (node: number) => RichText;
  /** For picks that are right but too few. */
  readonly whyMore?: RichText;
  /** The picture of the answer. */
  readonly shown?: Step;
}

/** A question that is answered by picking just the right people. */
export function picking({
  task,
  hints,
  step = { hidesCrowds: true },
  wanted,
  any,
  reason,
  whyNot,
  whyMore,
  shown = step,
}: Picking): ResolvedQuestion {
  const answer: Step = { ...shown, marked: wanted, legend: { ...shown.legend, marked: 'the answer' } };
  return {
    task,
    hints,
    step,
    input: { kind: any ? 'person' : 'people' },
    key: { words: reason, reply: { nodes: any ? wanted.slice(0, 1) : wanted }, step: answer },
    lines: 0,
    async judge(_ask, { nodes = [] }) {
      const stray = nodes.find((node) => !wanted.includes(node));
      if (stray !== undefined) return wrong(whyNot(stray));
      return any || nodes.length === wanted.length
        ? right(say`Yes. ${reason}`, answer)
        : wrong(whyMore ?? `What you picked does belong, but you have missed ${wanted.length - nodes.length} more.`);
    },
  };
}

interface Placing extends Asking {
  /** One right set. */
  readonly example: readonly number[];
  readonly reason: RichText;
  /** Why a set does not do it, if it does not. */
  readonly fault: (attackers: readonly number[], measurement: Measurement) => RichText | undefined;
}

/** A question that is answered by placing attackers, whose crowds show as the student tries. */
export function placing(doc: Doc, { task, hints, step = {}, example, reason, fault }: Placing): ResolvedQuestion {
  return {
    task,
    hints,
    step,
    input: { kind: 'attackers' },
    key: { words: reason, reply: { nodes: example }, step: { preview: { attackers: example } } },
    lines: 0,
    async judge(ask, { nodes = [] }): Promise<Judgement> {
      if (nodes.length === doc.network.names.length)
        return wrong('Everybody is an attacker, so nobody is left in any crowd.');
      const why = fault(nodes, await measure(ask, doc, nodes));
      return why === undefined ? right(say`Yes. ${reason}`) : wrong(why);
    },
  };
}

/** A question that is answered by a number. */
export function counting(
  { task, hints, step = {} }: Asking,
  label: RichText,
  answer: number,
  reason: RichText,
  whyNot: (number: number) => RichText,
): ResolvedQuestion {
  return {
    task,
    hints,
    step,
    input: { kind: 'number', label },
    key: { words: reason, reply: { number: answer }, step },
    lines: 0,
    judge: async (_ask, { number = 0 }) => (number === answer ? right(say`Yes. ${reason}`) : wrong(whyNot(number))),
  };
}
