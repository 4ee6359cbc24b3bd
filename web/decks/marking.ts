// Grades a class's hand-ins. `markClass` runs in a worker, so its result contains no translated text.

import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { type Message, plain } from '../i18n/translate';
import { describeError } from '../model/errors';
import { canVary } from '../slides/generators/generator';
import { describeNamedReply, fittingReply, type NamedReply, nameReply } from '../slides/replies';
import { replyKey } from '../slides/reply-key';
import { questionOf } from '../slides/resolve-question';
import { type Mark, networkOf, type Reply, type ResolvedSlide } from '../slides/resolved';
import type { Deck } from './deck';
import { findCodes, type HandIn } from './hand-in';
import { homeworkId } from './homework';
import { nameKey, type Student, slideFor } from './student-slides';

export interface Cell {
  readonly mark: Mark | 'blank';
  readonly reply?: Reply | undefined;
  /** For showing the reply without its network: see `replyText`. */
  readonly named?: NamedReply | undefined;
  /** Identifies the reply, in every locale and release. Marks that the teacher gives by hand are stored under it. */
  readonly key: string;
}

export interface MarkedStudent extends Pick<HandIn, 'name' | 'writer' | 'time'> {
  /** By question. */
  readonly cells: readonly Cell[];
}

export interface MarkedClass {
  /** By name. */
  readonly students: readonly MarkedStudent[];
  /** Why some codes are not in the table, and what else the teacher should check. */
  readonly remarks: readonly Message[];
}

const POINTS: Readonly<Record<Cell['mark'], number>> = { right: 1, partly: 0.5, wrong: 0, blank: 0, open: 0 };

export const pointsOf = (cells: readonly Cell[]): number => cells.reduce((sum, { mark }) => sum + POINTS[mark], 0);

export const replyText = ({ named }: Cell): string => (named ? plain(describeNamedReply(named)) : '');

export const isMistake = ({ mark }: Cell): boolean => mark === 'wrong' || mark === 'partly';

export const countMarked = (cells: readonly Cell[], mark: Cell['mark']): number =>
  cells.filter((cell) => cell.mark === mark).length;

/** The whole class's replies to one question. */
export const repliesTo = (students: readonly MarkedStudent[], number: number): Cell[] =>
  students.flatMap(({ cells }) => cells[number] ?? []);

/** The indexes of the slides that have a question. On screen, a question has the number of its slide. */
export const questionSlides = ({ slides }: Deck): number[] =>
  slides.flatMap(({ question }, index) => (question ? index : []));

/** Whether each student has another network for this slide. */
export function varies({ variants, slides }: Deck, index: number): boolean {
  const question = slides[index]?.question;
  return variants && canVary(question);
}

const shownName = (name: string): string | Message => name || msg`Somebody`;

/** The latest hand-in of each student, sorted by name. */
function latestHandIns(pasted: string, deck: Deck): { handIns: HandIn[]; remarks: Message[] } {
  const [homework, ifSwitched] = [homeworkId(deck), homeworkId({ ...deck, variants: !deck.variants })];
  const cut: string[] = [];
  const latest = new Map<string, HandIn>();
  const seen = new Set<string>();
  const remarks: Message[] = [];
  for (const found of findCodes(pasted)) {
    const name = shownName('handIn' in found ? found.handIn.name : found.label);
    if (seen.has(found.code)) remarks.push(msg`${name}: the same code is here more than once. It counts once.`);
    else if ('fault' in found) {
      if (found.fault === 'cut') cut.push(found.label);
      else remarks.push(msg`${name}: the code is from a newer Antidim. Reload this page.`);
    } else if (found.handIn.homework === ifSwitched)
      remarks.push(
        deck.variants
          ? msg`${name}: to mark this code, turn “Each student gets their own networks” off again, under Homework.`
          : msg`${name}: to mark this code, turn “Each student gets their own networks” on again, under Homework.`,
      );
    else if (found.handIn.homework !== homework)
      remarks.push(msg`${name}: the code is for another deck, or from before this deck’s questions were changed.`);
    else {
      const key = `${found.handIn.writer} ${nameKey(found.handIn.name)}`;
      const earlier = latest.get(key);
      if (earlier) remarks.push(msg`${name} handed in more than once. The latest code counts.`);
      if (!earlier || earlier.time <= found.handIn.time) latest.set(key, found.handIn);
    }
    seen.add(found.code);
  }
  const handIns = [...latest.values()].sort(
    (a, b) => nameKey(a.name).localeCompare(nameKey(b.name)) || a.time - b.time,
  );
  return { handIns, remarks: [...remarks, ...cutCodeRemarks(cut, handIns), ...sameNameRemarks(handIns)] };
}

function cutCodeRemarks(labels: readonly string[], handIns: readonly HandIn[]): Message[] {
  const accepted = new Set(handIns.map(({ name }) => nameKey(name)));
  return labels.map((label) => {
    const name = shownName(label);
    return accepted.has(nameKey(label))
      ? msg`${name}: one code is cut short or changed. Another code is complete, and that one counts.`
      : msg`${name}: the code is cut short or changed. Ask for it again.`;
  });
}

/** `handIns` are sorted by name. */
function sameNameRemarks(handIns: readonly HandIn[]): Message[] {
  return handIns
    .filter(({ name }, place) => place > 0 && nameKey(name) === nameKey(handIns[place - 1]?.name ?? ''))
    .map(
      ({ name }) =>
        msg`${{ name: shownName(name) }} has more than one row. Either two students have this name, or one student used two devices.`,
    );
}

const distinct = (remarks: readonly Message[]): Message[] => [
  ...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values(),
];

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

export async function markClass(ask: EngineClient, deck: Deck, pasted: string): Promise<MarkedClass> {
  const homework = homeworkId(deck);
  const { handIns, remarks } = latestHandIns(pasted, deck);
  const students = handIns.map(({ name, writer, time }) => ({ name, writer, time, cells: [] as Cell[] }));
  for (const [number, index] of questionSlides(deck).entries()) {
    let shared: ResolvedSlide | undefined;
    for (const [place, { name, replies }] of handIns.entries()) {
      try {
        const slide = shared ?? (await questionAlone(ask, deck, index, { name, homework }));
        if (!varies(deck, index)) shared = slide;
        students[place]?.cells.push(await cellFor(ask, slide, replies[number]));
      } catch (error) {
        remarks.push(msg`Question ${{ number: index + 1 }} could not be marked. ${{ reason: describeError(error) }}`);
        students[place]?.cells.push({ mark: 'open', key: '' });
      }
    }
  }
  return { students, remarks: distinct(remarks) };
}

/** The replies that were not right, commonest first. */
export function commonMistakes(cells: readonly Cell[]): { cell: Cell; count: number }[] {
  const groups = new Map<string, { cell: Cell; count: number }>();
  for (const cell of cells.filter(isMistake)) {
    groups.set(cell.key, { cell, count: (groups.get(cell.key)?.count ?? 0) + 1 });
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}

/** A row for each student: their points, then each question's points and reply. A reply that is not marked has no points. */
export function marksTable(deck: Deck, { students }: MarkedClass): (string | number)[][] {
  const numbers = questionSlides(deck).map((index) => index + 1);
  return [
    [
      t`name`,
      t`handed in`,
      t`points`,
      ...numbers.flatMap((number) => [t`question ${number} points`, t`question ${number} reply`]),
    ],
    ...students.map(({ name, time, cells }) => [
      name,
      new Date(1000 * time).toISOString(),
      pointsOf(cells),
      ...cells.flatMap((cell) => [cell.mark === 'open' ? '' : POINTS[cell.mark], replyText(cell)]),
    ]),
  ];
}
