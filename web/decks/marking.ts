// A class's codes, judged again by the engine.
import type { EngineClient } from '../engine/client';
import { plain } from '../i18n/translate';
import { messageOf } from '../model/errors';
import { kindOf } from '../slides/questions/kinds';
import { describeReply, fittingReply } from '../slides/replies';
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
  /** The reply in plain words. */
  readonly text: string;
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
  /** What was wrong with the codes that are not in the table, or needs the teacher's eye. */
  readonly remarks: readonly string[];
}

const POINTS: Readonly<Record<Cell['mark'], number>> = { right: 1, partly: 0.5, wrong: 0, blank: 0, open: 0 };

export const pointsOf = (cells: readonly Cell[]): number => cells.reduce((sum, { mark }) => sum + POINTS[mark], 0);

export const isMistake = ({ mark }: Cell): boolean => mark === 'wrong' || mark === 'partly';

export const countMarked = (cells: readonly Cell[], mark: Cell['mark']): number =>
  cells.filter((cell) => cell.mark === mark).length;

/** The whole class's replies to one question. */
export const repliesTo = (students: readonly MarkedStudent[], number: number): Cell[] =>
  students.flatMap(({ cells }) => cells[number] ?? []);

/** The places of the slides that have a question. People know a question by its slide's number. */
export const questionSlides = ({ slides }: Deck): number[] =>
  slides.flatMap(({ question }, index) => (question ? index : []));

/** Whether each student has another network for this slide. */
export function varies({ variants, slides }: Deck, index: number): boolean {
  const question = slides[index]?.question;
  return variants && question !== undefined && kindOf(question).vary !== undefined;
}

/** One hand-in for each student: the latest. */
function sorted(pasted: string, deck: Deck): { handIns: HandIn[]; remarks: string[] } {
  const [homework, ifSwitched] = [homeworkId(deck), homeworkId({ ...deck, variants: !deck.variants })];
  const cut: string[] = [];
  const latest = new Map<string, HandIn>();
  const seen = new Set<string>();
  const remarks: string[] = [];
  for (const found of findCodes(pasted)) {
    const name = ('handIn' in found ? found.handIn.name : found.label) || 'Somebody';
    if (seen.has(found.code)) remarks.push(`${name}: the same code is here more than once. It counts once.`);
    else if ('fault' in found) {
      if (found.fault === 'cut') cut.push(name);
      else remarks.push(`${name}: the code is from a newer Antidim. Reload this page.`);
    } else if (found.handIn.homework === ifSwitched)
      remarks.push(
        `${name}: to mark this code, turn “Each student gets their own networks” ${deck.variants ? 'off' : 'on'} again, under Homework.`,
      );
    else if (found.handIn.homework !== homework)
      remarks.push(`${name}: the code is for another deck, or from before this deck’s questions were changed.`);
    else {
      const key = `${found.handIn.writer} ${nameKey(name)}`;
      const earlier = latest.get(key);
      if (earlier) remarks.push(`${name} handed in more than once. The latest counts.`);
      if (!earlier || earlier.time <= found.handIn.time) latest.set(key, found.handIn);
    }
    seen.add(found.code);
  }
  const handIns = [...latest.values()].sort(
    (a, b) => nameKey(a.name).localeCompare(nameKey(b.name)) || a.time - b.time,
  );
  const accepted = new Set(handIns.map(({ name }) => nameKey(name)));
  for (const name of cut)
    remarks.push(
      `${name}: ${accepted.has(nameKey(name)) ? 'one code is cut short or changed, and a whole one counts.' : 'the code is cut short or changed. Ask for it again.'}`,
    );
  for (const [place, { name }] of handIns.entries()) {
    if (nameKey(name) === nameKey(handIns[place - 1]?.name ?? ''))
      remarks.push(`${name} has more than one row: a namesake, or the same student on another device.`);
  }
  return { handIns, remarks: [...new Set(remarks)] };
}

/** What a slide shows before its question can take long to work out, and changes no mark. */
async function questionAlone(ask: EngineClient, deck: Deck, index: number, student: Student): Promise<ResolvedSlide> {
  const { slide } = await slideFor(ask, deck, index, student);
  return { doc: slide.doc, caption: '', steps: [], question: await questionOf(ask, slide) };
}

async function cellFor(ask: EngineClient, slide: ResolvedSlide, value: unknown): Promise<Cell> {
  const [reply, { question }] = [fittingReply(slide, value), slide];
  if (!reply || !question) return { mark: 'blank', text: '', key: '' };
  const { mark } = await question.judge(ask, reply);
  const network = networkOf(slide, question.step);
  const text = plain(describeReply(network, question.input, reply));
  return { mark, reply, text, key: replyKey(network, question.input, reply) };
}

export async function markClass(ask: EngineClient, deck: Deck, pasted: string): Promise<MarkedClass> {
  const homework = homeworkId(deck);
  const { handIns, remarks } = sorted(pasted, deck);
  const students = handIns.map(({ name, writer, time }) => ({ name, writer, time, cells: [] as Cell[] }));
  for (const [number, index] of questionSlides(deck).entries()) {
    let shared: ResolvedSlide | undefined;
    for (const [place, { name, replies }] of handIns.entries()) {
      try {
        const slide = shared ?? (await questionAlone(ask, deck, index, { name, homework }));
        if (!varies(deck, index)) shared = slide;
        students[place]?.cells.push(await cellFor(ask, slide, replies[number]));
      } catch (error) {
        remarks.push(`Question ${index + 1} could not be marked. ${messageOf(error)}`);
        students[place]?.cells.push({ mark: 'open', text: '', key: '' });
      }
    }
  }
  return { students, remarks: [...new Set(remarks)] };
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
      'name',
      'handed in',
      'points',
      ...numbers.flatMap((number) => [`question ${number} points`, `question ${number} reply`]),
    ],
    ...students.map(({ name, time, cells }) => [
      name,
      new Date(1000 * time).toISOString(),
      pointsOf(cells),
      ...cells.flatMap(({ mark, text }) => [mark === 'open' ? '' : POINTS[mark], text]),
    ]),
  ];
}
