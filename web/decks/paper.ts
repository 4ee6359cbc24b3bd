// A deck on paper: sheets for the students, and a key.

import type { Scene } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import { plain } from '../i18n/translate';
import { letters } from '../model/names';
import type { ResolvedSlide } from '../slides/resolved';
import { stillOf } from '../slides/still';
import type { Deck } from './deck';
import { homeworkId } from './homework';
import { questionSlides } from './marking';
import { resolveFor } from './student-slides';

const NEIGHBOURS_ONLY =
  'These attackers know only their neighbours: the distance is 1 to a neighbour, and 2 to anybody else.';

export interface PaperItem {
  /** The slide's. */
  readonly number: number;
  /** Paragraphs above the picture. */
  readonly told: readonly string[];
  readonly scene: Scene | undefined;
  readonly task: string;
  readonly options: readonly string[];
  /** The ruled lines for an answer. */
  readonly lines: number;
  /** In the key. */
  readonly answer: string;
}

export interface PaperSheet {
  /** Empty without variants. */
  readonly label: string;
  readonly items: readonly PaperItem[];
}

async function itemOf(
  ask: EngineClient,
  { doc, caption, steps, question }: ResolvedSlide,
  isKey: boolean,
): Promise<Omit<PaperItem, 'number'>> {
  // A slide that only shows something keeps its result for the key.
  const told = isKey ? steps : steps.slice(0, question ? undefined : 1);
  const step = question ? (isKey ? { ...question.key.step, hidesNames: false } : question.step) : told.at(-1);
  const input = question?.input;
  const order = input?.kind === 'choice' ? (input.order ?? [...input.options.keys()]) : [];
  const keyLetter = order.includes(question?.key.reply.number ?? -1)
    ? `${letters(order.indexOf(question?.key.reply.number ?? -1))}: `
    : '';
  const { words = '', rule = '', doubt = '' } = question?.key ?? {};
  return {
    told: [caption, ...told.map((shown) => shown.words ?? ''), doc.knowledge === 'adjacency' ? NEIGHBOURS_ONLY : '']
      .map(plain)
      .filter(Boolean),
    scene: step?.sidePanel?.kind === 'lesson' ? undefined : await stillOf(ask, doc, step ?? {}),
    task: plain(question?.task ?? '').replace(/\bPick\b/, 'Circle'),
    options: order.map((number) => plain(input?.kind === 'choice' ? (input.options[number] ?? '') : '')),
    lines: isKey ? 0 : (question?.lines ?? 0),
    answer: isKey ? `${keyLetter}${[words, rule, doubt].map(plain).join(' ').trim()}` : '',
  };
}

/** With variants, sheet n is the same whenever it is printed. */
export async function paperSheets(
  ask: EngineClient,
  deck: Deck,
  { count, isKey, onlyQuestions }: { count: number; isKey: boolean; onlyQuestions?: boolean },
): Promise<PaperSheet[]> {
  const sheets: PaperSheet[] = [];
  for (let number = 1; number <= (deck.variants ? count : 1); number++) {
    const label = deck.variants ? `Variant ${number}` : '';
    const items: PaperItem[] = [];
    for (const index of onlyQuestions ? questionSlides(deck) : deck.slides.keys()) {
      const slide = await resolveFor(ask, deck, index, { name: label, homework: homeworkId(deck) });
      items.push({ number: index + 1, ...(await itemOf(ask, slide, isKey)) });
    }
    sheets.push({ label, items });
  }
  return sheets;
}
