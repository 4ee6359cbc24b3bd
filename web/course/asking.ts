// The ways in which a lesson asks: as teachers can, and in four that they cannot.

import type { Ask } from '../engine/client';
import type { Beat } from '../explain/step';
import { type Doc, newDoc } from '../model/document';
import { nodesNamed } from '../model/network';
import type { Measurement } from '../model/results';
import { say, type Words } from '../model/rich-text';
import { Dice, hashOf } from '../model/rng';
import { graphOf, measure } from '../slides/questions/kind';
import { pose } from '../slides/resolve';
import { type Judgement, type PosedQuestion, type PosedSlide, right, wrong } from '../slides/resolved';
import { newSlide, type SlideQuestion } from '../slides/slide';
import { freshNetwork, placed, varied } from '../slides/variants';

const MOST_TRIES = 20_000;

export function withAttackers(doc: Doc, ...names: string[]): Doc {
  return { ...doc, attackers: nodesNamed(doc.network, names) };
}

/** The same choices at every visit, for a part whose words lean on its network. */
export const settled = (seed: number): Dice => new Dice(seed);

/** Few small networks make a good task, so one can come again. Mirrored, its answer seldom lies in the same place. */
export function mirrored(doc: Doc): Doc {
  // Its names are new each time.
  const dice = new Dice(hashOf(doc.network.names.join()));
  const [across, down] = [1 - 2 * dice.below(2), 1 - 2 * dice.below(2)];
  return { ...doc, positions: doc.positions?.map(({ x, y }) => ({ x: across * x, y: down * y })) ?? null };
}

/** A fresh network of named people, laid out, for which `find` finds something. */
export async function networkWhere<Found>(
  ask: Ask,
  dice: Dice,
  size: number,
  find: (doc: Doc) => Promise<Found | undefined> | Found | undefined,
): Promise<[Doc, Found]> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const doc = await freshNetwork(ask, size, dice);
    const found = await find(doc);
    if (found !== undefined) return [mirrored((await placed(ask, newSlide(doc))).doc), found];
  }
  throw new Error('No network was found for this task. Try again.');
}

/** By person, the μ that they leave as the only attacker. */
export async function singleMus(ask: Ask, doc: Doc): Promise<number[]> {
  return (await ask('attemptsAfter', { graph: graphOf(doc), k: 1, attackers: [] })).map(({ mu }) => mu ?? 0);
}

/** Whether two lists hold the same people, in any order. */
export function samePeople(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((node) => second.includes(node));
}

/** A question that teachers can set too. */
export function standard(ask: Ask, doc: Doc, question: SlideQuestion): Promise<PosedSlide> {
  return pose(ask, newSlide(doc, { question }));
}

/** Such a question, on a fresh network of `size` people where it is not trivial. */
export async function fresh(ask: Ask, dice: Dice, size: number, question: SlideQuestion): Promise<PosedSlide> {
  const sized = newDoc('', { names: new Array<string>(size).fill(''), edges: [] }, null);
  return pose(ask, await placed(ask, await varied(ask, newSlide(sized, { question }), dice)));
}

/** The slide with a lesson's own words. */
export function worded(
  slide: PosedSlide,
  { caption = '', beats = [], ...question }: Partial<Pick<PosedSlide, 'caption' | 'beats'> & PosedQuestion>,
): PosedSlide {
  return { ...slide, caption, beats, question: slide.question && { ...slide.question, ...question } };
}

/** The slide with a lesson's own reason for a right reply, and perhaps a picture of that reason. */
export function explained(slide: PosedSlide, reason: Words, beat?: Beat): PosedSlide {
  const { question } = slide;
  if (!question) return slide;
  const judge: PosedQuestion['judge'] = async (ask, reply) => {
    const judgement = await question.judge(ask, reply);
    return judgement.mark === 'right' ? right(say`Yes. ${reason}`, beat ?? judgement.beat) : judgement;
  };
  return { ...slide, question: { ...question, judge } };
}

type Asking = Pick<PosedQuestion, 'task' | 'hints'> & { readonly beat?: Beat };
type Option = readonly [text: Words, reason: Words];

/** The first option is the right one, and the others are misconceptions. They are shown shuffled. */
export function choosing(
  dice: Dice,
  { task, hints, beat = {} }: Asking,
  ...options: readonly [Option, Option, ...Option[]]
): PosedQuestion {
  return {
    task,
    hints,
    beat,
    input: { kind: 'choice', options: options.map(([text]) => text), order: dice.shuffled([...options.keys()]) },
    key: { words: options[0][1], reply: { number: 0 }, beat },
    lines: 0,
    judge: async (_ask, { number = 0 }) =>
      number === 0 ? right(say`Right. ${options[0][1]}`) : wrong(options[number]?.[1] ?? ''),
  };
}

interface Picking extends Asking {
  /** With `any`, one of them is enough. */
  readonly wanted: readonly number[];
  readonly any?: boolean;
  readonly reason: Words;
  readonly whyNot: (node: number) => Words;
  /** For picks that are right but too few. */
  readonly whyMore?: Words;
  /** The picture of the answer. */
  readonly shown?: Beat;
}

/** A question that is answered by picking just the right people. */
export function picking({
  task,
  hints,
  beat = { hidesCrowds: true },
  wanted,
  any,
  reason,
  whyNot,
  whyMore,
  shown = beat,
}: Picking): PosedQuestion {
  const answer: Beat = { ...shown, marked: wanted, legend: { ...shown.legend, marked: 'the answer' } };
  return {
    task,
    hints,
    beat,
    input: { kind: any ? 'person' : 'people' },
    key: { words: reason, reply: { nodes: any ? wanted.slice(0, 1) : wanted }, beat: answer },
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
  readonly reason: Words;
  /** Why a set does not do it, if it does not. */
  readonly fault: (attackers: readonly number[], measurement: Measurement) => Words | undefined;
}

/** A question that is answered by placing attackers, whose crowds show as the student tries. */
export function placing(doc: Doc, { task, hints, beat = {}, example, reason, fault }: Placing): PosedQuestion {
  return {
    task,
    hints,
    beat,
    input: { kind: 'attackers' },
    key: { words: reason, reply: { nodes: example }, beat: { preview: { attackers: example } } },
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
  { task, hints, beat = {} }: Asking,
  label: Words,
  answer: number,
  reason: Words,
  whyNot: (number: number) => Words,
): PosedQuestion {
  return {
    task,
    hints,
    beat,
    input: { kind: 'number', label },
    key: { words: reason, reply: { number: answer }, beat },
    lines: 0,
    judge: async (_ask, { number = 0 }) => (number === answer ? right(say`Yes. ${reason}`) : wrong(whyNot(number))),
  };
}
