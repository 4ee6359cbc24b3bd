// Judges students' replies. `judgeReplies` runs in a worker, so its result contains no translated text.

import type { EngineClient } from '../engine/client';
import { type Message, plain } from '../i18n/translate';
import { describeError } from '../model/errors';
import { canVary } from '../slides/generators/generator';
import { describeNamedReply, fittingReply, type NamedReply, nameReply } from '../slides/replies';
import { replyKey } from '../slides/reply-key';
import { questionOf } from '../slides/resolve-question';
import { type Mark, networkOf, type Reply, type ResolvedSlide } from '../slides/resolved';
import { markedQuestion } from '../slides/slide';
import type { Deck } from './deck';
import type { Student } from './student';
import { slideFor } from './student-slides';

export interface Cell {
  readonly mark: Mark | 'blank';
  readonly reply?: Reply | undefined;
  /** For showing the reply without its network: see `replyText`. */
  readonly named?: NamedReply | undefined;
  /** Identifies the reply, in every locale and release. Marks that the teacher gives by hand are stored under it. */
  readonly key: string;
  /** Why the reply could not be judged. */
  readonly fault?: Message;
}

export interface JudgeRequest {
  readonly deck: Deck;
  /** The slide whose question was answered. */
  readonly index: number;
  readonly replies: readonly { readonly student: Student; readonly reply: Reply | null }[];
}

export const replyText = ({ named }: Cell): string => (named ? plain(describeNamedReply(named)) : '');

export const isMistake = ({ mark }: Cell): boolean => mark === 'wrong' || mark === 'partly';

export const countMarked = (cells: readonly Cell[], mark: Cell['mark']): number =>
  cells.filter((cell) => cell.mark === mark).length;

/** The whole class's replies to one question. */
export const repliesTo = (students: readonly { readonly cells: readonly Cell[] }[], number: number): Cell[] =>
  students.flatMap(({ cells }) => cells[number] ?? []);

/** The indexes of the slides that have a question to mark. On screen, a question has the number of its slide. */
export const questionSlides = ({ slides }: Deck): number[] =>
  slides.flatMap((slide, index) => (markedQuestion(slide) ? index : []));

/** Whether each student has another network for this slide. */
export function varies({ variants, slides }: Deck, index: number): boolean {
  const question = slides[index]?.question;
  return variants && canVary(question);
}

/** Skips the steps that a slide shows before its question. They can be slow to compute, and they change no mark. */
async function questionAlone(ask: EngineClient, deck: Deck, index: number, student: Student): Promise<ResolvedSlide> {
  const { slide } = await slideFor(ask, deck, index, student);
  return { doc: slide.doc, caption: '', steps: [], question: await questionOf(ask, slide) };
}

async function cellFor(ask: EngineClient, slide: ResolvedSlide, given: Reply | null | undefined): Promise<Cell> {
  const [reply, { question }] = [fittingReply(slide, given), slide];
  if (!reply || !question) return { mark: 'blank', key: '' };
  const { mark } = await question.judge(ask, reply);
  const network = networkOf(slide, question.step);
  const named = nameReply(network, question.input, reply);
  return { mark, reply, named, key: replyKey(network, question.input, reply) };
}

/** One cell for each reply. A reply that cannot be judged is left for the teacher. */
export async function judgeReplies(ask: EngineClient, { deck, index, replies }: JudgeRequest): Promise<Cell[]> {
  const cells: Cell[] = [];
  let shared: Promise<ResolvedSlide> | undefined;
  for (const { student, reply } of replies) {
    const slide = shared ?? questionAlone(ask, deck, index, student);
    if (!varies(deck, index)) shared = slide;
    try {
      cells.push(await cellFor(ask, await slide, reply));
    } catch (error) {
      cells.push({ mark: 'open', key: '', fault: describeError(error) });
    }
  }
  return cells;
}

/** The replies that were not right, commonest first. */
export function commonMistakes(cells: readonly Cell[]): { cell: Cell; count: number }[] {
  const groups = new Map<string, { cell: Cell; count: number }>();
  for (const cell of cells.filter(isMistake)) {
    groups.set(cell.key, { cell, count: (groups.get(cell.key)?.count ?? 0) + 1 });
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}
