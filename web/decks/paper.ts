// A deck on paper: sheets for the students, and a key.

import { t } from '@lingui/core/macro';
import type { Scene } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import type { SidePanel } from '../explain/step';
import { sentences } from '../i18n/lists';
import { plain } from '../i18n/translate';
import { letters } from '../model/names';
import type { ResolvedSlide } from '../slides/resolved';
import { stillOf } from '../slides/still';
import type { Deck } from './deck';
import { homeworkId } from './homework';
import { isLeftOut, withoutLeaks } from './leaks';
import { resolveFor } from './student-slides';

export interface PaperItem {
  /** The slide's number. */
  readonly number: number;
  /** Paragraphs above the picture. */
  readonly told: readonly string[];
  readonly scene: Scene | undefined;
  /** The chart, table or QR code that goes with the picture. */
  readonly sidePanel: SidePanel | undefined;
  readonly task: string;
  readonly options: readonly string[];
  /** The ruled lines for an answer. */
  readonly lines: number;
  /** Empty except in the key. */
  readonly answer: string;
  /** Paragraphs after the answer. Empty except in the key. */
  readonly explanation: readonly string[];
}

export interface PaperSheet {
  /** Empty without variants. */
  readonly label: string;
  readonly items: readonly PaperItem[];
}

async function itemOf(
  ask: EngineClient,
  { doc, caption, steps, question, explanation = [] }: ResolvedSlide,
  isKey: boolean,
): Promise<Omit<PaperItem, 'number'>> {
  // For a slide without a question, the sheet shows only the first step. The result is printed in the key.
  const told = isKey ? steps : steps.slice(0, question ? undefined : 1);
  const step = question ? (isKey ? { ...question.key.step, hidesNames: false } : question.step) : told.at(-1);
  const explained = isKey ? explanation : [];
  const input = question?.input;
  const order = input?.kind === 'choice' ? (input.order ?? [...input.options.keys()]) : [];
  const rightOption = order.indexOf(question?.key.reply.number ?? -1);
  const key = plain(sentences(question?.key.words, question?.key.rule, question?.key.doubt));
  const answer = rightOption < 0 ? key : t`${{ letter: letters(rightOption) }}: ${{ answer: key }}`;
  const knowledge =
    doc.knowledge === 'adjacency'
      ? t`These attackers know only their neighbours: the distance is 1 to a neighbour, and 2 to anybody else.`
      : '';
  return {
    told: [caption, ...told.map((shown) => shown.words ?? ''), step?.paperLegend ?? '', knowledge]
      .map(plain)
      .filter(Boolean),
    scene: step?.sidePanel?.kind === 'lesson' ? undefined : await stillOf(ask, doc, step ?? {}),
    sidePanel: (explained.at(-1) ?? step)?.sidePanel,
    task: plain(question?.paperTask ?? question?.task ?? ''),
    options: order.map((number) => plain(input?.kind === 'choice' ? (input.options[number] ?? '') : '')),
    lines: isKey ? 0 : (question?.lines ?? 0),
    answer: isKey ? answer : '',
    explanation: explained.map(({ words }) => plain(words ?? '')).filter(Boolean),
  };
}

/** With variants, sheet n is the same whenever it is printed. */
export async function paperSheets(
  ask: EngineClient,
  deck: Deck,
  { count, isKey, onlyQuestions }: { count: number; isKey: boolean; onlyQuestions?: boolean },
): Promise<PaperSheet[]> {
  const printed = isKey ? deck : withoutLeaks(deck);
  const indexes = deck.slides.flatMap((slide, index) =>
    (onlyQuestions && !slide.question) || (!isKey && isLeftOut(slide)) ? [] : index,
  );
  const sheets: PaperSheet[] = [];
  for (let number = 1; number <= (deck.variants ? count : 1); number++) {
    const label = deck.variants ? t`Variant ${number}` : '';
    // This name is the seed of the sheet's networks, so it is never translated.
    // Version 2 gives the networks that sheets have always had, with the teacher's wording.
    const student = { name: `variant ${number}`, homework: homeworkId(deck), variantsVersion: 2 } as const;
    const items: PaperItem[] = [];
    for (const index of indexes) {
      const slide = await resolveFor(ask, printed, index, student);
      items.push({ number: index + 1, ...(await itemOf(ask, slide, isKey)) });
    }
    sheets.push({ label, items });
  }
  return sheets;
}
