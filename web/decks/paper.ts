// A deck on paper: sheets for the students, and a key.

import { msg, t } from '@lingui/core/macro';
import type { Scene } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import type { SidePanel, Step } from '../explain/step';
import { sentences } from '../i18n/lists';
import { type Part, partsOf, type RichText } from '../i18n/rich-text';
import { plain, rich } from '../i18n/translate';
import type { Doc } from '../model/document';
import { letters } from '../model/names';
import { measure } from '../slides/questions/kind';
import { hasPicture, type ResolvedSlide } from '../slides/resolved';
import { secondStep } from '../slides/second-network';
import type { SlideExtras } from '../slides/slide';
import { stillOf } from '../slides/still';
import type { Deck } from './deck';
import { homeworkId } from './homework';
import { isLeftOut, withoutLeaks } from './leaks';
import { resolveFor } from './student-slides';

/** One of two networks side by side. */
export interface PaperNetwork {
  readonly title: string;
  readonly scene: Scene;
  readonly mu: number | undefined;
}

export interface PaperItem extends Pick<SlideExtras, 'text' | 'image'> {
  /** The slide's number. */
  readonly number: number;
  /** Paragraphs above the picture. */
  readonly told: readonly string[];
  readonly scene: Scene | undefined;
  /** Printed in place of `scene`, for a slide with two networks. */
  readonly pair: readonly PaperNetwork[] | undefined;
  /** The chart, table or QR code that goes with the picture. */
  readonly sidePanel: SidePanel | undefined;
  readonly task: RichText;
  readonly options: readonly RichText[];
  /** The ruled lines for an answer. */
  readonly lines: number;
  /** Empty except in the key. */
  readonly answer: RichText;
  /** Paragraphs after the answer. Empty except in the key. */
  readonly explanation: readonly string[];
}

export interface PaperSheet {
  /** Empty without variants. */
  readonly label: string;
  readonly items: readonly PaperItem[];
}

/** Plain text, apart from its formulas. */
function printable(text: RichText): RichText {
  const parts = partsOf(text);
  const at = parts.findIndex((part: Part) => typeof part !== 'string' && part.kind === 'formula');
  if (at < 0) return plain(text);
  return [plain(parts.slice(0, at)), ...parts.slice(at, at + 1), ...partsOf(printable(parts.slice(at + 1)))];
}

async function pairOf(
  ask: EngineClient,
  slide: ResolvedSlide,
  first: Step,
  isOpen: boolean,
): Promise<PaperItem['pair']> {
  async function labelled(doc: Doc, step: Step): Promise<PaperNetwork> {
    const shown = { ...doc, ...step.preview };
    const { length } = shown.attackers;
    const hasMu = !isOpen && !step.hidesCrowds && !step.scene && length > 0 && length < shown.network.names.length;
    const mu = hasMu ? (await measure(ask, shown)).mu : undefined;
    return { title: doc.title, scene: await stillOf(ask, doc, step), mu };
  }
  const second = secondStep(slide, first, isOpen);
  return slide.second && second && [await labelled(slide.doc, first), await labelled(slide.second, second)];
}

async function itemOf(ask: EngineClient, slide: ResolvedSlide, isKey: boolean): Promise<Omit<PaperItem, 'number'>> {
  const { doc, caption, text, image, steps, question, explanation = [] } = slide;
  // For a slide without a question, the sheet shows only the first step. The result is printed in the key.
  const told = isKey ? steps : steps.slice(0, question ? undefined : 1);
  const step = question ? (isKey ? { ...question.key.step, hidesNames: false } : question.step) : told.at(-1);
  const explained = isKey ? explanation : [];
  const input = question?.input;
  const order = input?.kind === 'choice' ? (input.order ?? [...input.options.keys()]) : [];
  const rightOption = order.indexOf(question?.key.reply.number ?? -1);
  const key = sentences(question?.key.words, question?.key.rule, question?.key.doubt);
  const isDrawn = hasPicture(slide) && step?.sidePanel?.kind !== 'lesson';
  const answer = rightOption < 0 ? key : rich(msg`${{ letter: letters(rightOption) }}: ${{ answer: key }}`);
  const knowledge =
    doc.knowledge === 'adjacency'
      ? t`These attackers know only their neighbours: the distance is 1 to a neighbour, and 2 to anybody else.`
      : '';
  return {
    told: [caption, ...told.map((shown) => shown.words ?? ''), step?.paperLegend ?? '', knowledge]
      .map(plain)
      .filter(Boolean),
    text,
    image,
    scene: isDrawn ? await stillOf(ask, doc, step ?? {}) : undefined,
    pair: isDrawn ? await pairOf(ask, slide, step ?? {}, question !== undefined && !isKey) : undefined,
    sidePanel: (explained.at(-1) ?? step)?.sidePanel,
    task: printable(question?.paperTask ?? question?.task ?? ''),
    options: order.map((number) => printable(input?.kind === 'choice' ? (input.options[number] ?? '') : '')),
    lines: isKey ? 0 : (question?.lines ?? 0),
    answer: isKey ? printable(answer) : '',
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
