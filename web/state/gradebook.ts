import { msg } from '@lingui/core/macro';
import { batch, computed, type ReadonlySignal } from '@preact/signals';
import * as v from 'valibot';
import type { Assignment, Homework } from '../decks/assignment';
import { ClassMarker } from '../decks/class-marker';
import { SHARES, type TeacherInput } from '../decks/grading';
import { codesIn } from '../decks/hand-in';
import { type AssignmentRecords, DueSchema } from '../decks/homework-format';
import { questionSlides } from '../decks/marking';
import { InputError } from '../model/errors';
import { DECK_LIMITS } from '../model/limits';
import { textUpTo, wholeNumber } from '../model/schema';
import type { Slide } from '../slides/slide';
import type { KeyValueStore } from '../storage/key-value-store';
import { contentId, Repository } from '../storage/repository';

export const MOST_POINTS = 1000;

const PointsSchema = v.pipe(v.number(), v.minValue(0), v.maxValue(MOST_POINTS));
/** The first release saved one of three words. */
const ShareSchema = v.union([
  v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
  v.pipe(
    v.picklist(['right', 'partly', 'wrong']),
    v.transform((mark) => SHARES[mark]),
  ),
]);

/** What can be corrected after the homework is set. The id of a question follows the dot. */
type Settings = { readonly scale: number | null; readonly due: number | null } & {
  readonly [name: `${'points' | 'right'}.${string}`]: number;
} & { readonly [name: `model.${string}`]: string };

export interface Added {
  readonly added: number;
  readonly repeated: number;
  /** The other assignments that some of the codes belong to, and were added to. */
  readonly elsewhere: readonly { readonly book: Gradebook; readonly count: number }[];
}

export interface GradebookSource {
  /** The homework as it was set. Undefined once it is removed. */
  readonly homework: ReadonlySignal<Homework | undefined>;
  /** The gradebook that takes codes with this id, if there is one. It is told that such a code has come. */
  bookFor(homeworkId: string): Gradebook | undefined;
}

/** All that the teacher adds to one assignment: hand-ins, manual marks, comments and corrections. Each is a record of its own. */
export class Gradebook implements TeacherInput {
  readonly id: string;
  /** With its corrections. */
  readonly assignment: ReadonlySignal<Assignment | undefined>;
  /** Oldest first. */
  readonly codes: ReadonlySignal<readonly string[]>;
  readonly marker = new ClassMarker();
  readonly records: Readonly<Record<keyof AssignmentRecords, Repository>>;
  /** The course site's list of students, and who is who in it. */
  readonly roster: Repository;
  readonly #source: GradebookSource;

  constructor(store: KeyValueStore, id: string, source: GradebookSource) {
    const records = (kind: keyof AssignmentRecords): Repository => new Repository(store, `antidim.${kind}.${id}.`);
    this.id = id;
    this.#source = source;
    this.roster = records('roster');
    this.records = {
      'hand-in': records('hand-in'),
      mark: records('mark'),
      comment: records('comment'),
      setting: records('setting'),
      roster: this.roster,
    };
    this.codes = computed(() => this.records['hand-in'].entries.value.map(({ text }) => text).reverse());
    this.assignment = computed(() => source.homework.value && this.#corrected(source.homework.value));
  }

  get hasUnsaved(): boolean {
    return Object.values(this.records).some((records) => records.isUnsaved());
  }

  /** Saves the codes of a text, and nothing of the text around them. Throws InputError if it has none. */
  add(pasted: string): Added {
    const found = codesIn(pasted);
    if (found.length === 0)
      throw new InputError(msg`There is no hand-in code in this. A code begins with “[antidim” and ends with “]”.`);
    const byBook = new Map<Gradebook, string[]>([[this, []]]);
    const homes = new Map<string, Gradebook>();
    for (const code of new Set(found)) {
      const [decoded] = this.marker.decode(code);
      const homework = decoded && 'handIn' in decoded ? decoded.handIn.homework : '';
      const book = homes.get(homework) ?? this.#source.bookFor(homework) ?? this;
      homes.set(homework, book);
      const codes = byBook.get(book) ?? [];
      byBook.set(book, codes);
      if (book.records['hand-in'].text(contentId(code)) === undefined) codes.push(code);
    }
    const limit = DECK_LIMITS.handIns;
    if ([...byBook].some(([book, codes]) => book.codes.peek().length + codes.length > limit))
      throw new InputError(msg`One assignment takes at most ${limit} hand-ins.`);
    for (const [book, codes] of byBook)
      void book.records['hand-in'].saveAll(codes.map((code) => [contentId(code), code]));
    const counts = [...byBook].map(([book, { length }]) => ({ book, count: length }));
    return {
      added: byBook.get(this)?.length ?? 0,
      repeated: counts.reduce((left, { count }) => left - count, found.length),
      elsewhere: counts.filter(({ book }) => book !== this),
    };
  }

  /** Returns a function that undoes it. */
  removeCodes(codes: readonly string[]): () => void {
    return this.records['hand-in'].remove(...codes.map(contentId));
  }

  share(markKey: string): number | undefined {
    return this.records.mark.read(markKey, ShareSchema);
  }

  setShare(markKey: string, share: number): void {
    this.records.mark.save(markKey, JSON.stringify(share));
  }

  /**
   * Goes back to the engine's marks. Returns a function that undoes it.
   * The records stay, as null, so that the reset counts as newer than the mark in an assignment's file.
   */
  resetMarks(...markKeys: readonly string[]): () => void {
    const { mark } = this.records;
    const before = markKeys.map((key) => [key, mark.text(key) ?? 'null'] as const);
    void mark.saveAll(markKeys.map((key) => [key, 'null']));
    return () => void mark.saveAll(before);
  }

  comment(studentKey: string): string {
    return this.records.comment.read(studentKey, v.string()) ?? '';
  }

  setComment(studentKey: string, comment: string): void {
    this.records.comment.save(studentKey, JSON.stringify(comment));
  }

  correct<Name extends keyof Settings & string>(name: Name, value: Settings[Name]): void {
    this.records.setting.save(name, JSON.stringify(value));
  }

  /** Returns a function that undoes it. */
  clear(): () => void {
    const undos = batch(() => Object.values(this.records).map((records) => records.clear()));
    return () => batch(() => undos.map((undo) => undo()));
  }

  #corrected(homework: Homework): Assignment {
    const { setting } = this.records;
    const { deck, questions } = homework;
    const indexes = questionSlides(deck);
    function withKey(slide: Slide, index: number): Slide {
      const [{ question }, id] = [slide, questions[indexes.indexOf(index)]?.id];
      if (question?.kind === 'choice') {
        const right = setting.read(`right.${id}`, wholeNumber(0, question.options.length - 1)) ?? question.right;
        return { ...slide, question: { ...question, right } };
      }
      if (question?.kind !== 'free') return slide;
      return {
        ...slide,
        question: { ...question, model: setting.read(`model.${id}`, textUpTo(DECK_LIMITS.text)) ?? question.model },
      };
    }
    const due = setting.read('due', v.nullable(DueSchema));
    return {
      ...homework,
      deck: { ...deck, slides: deck.slides.map(withKey) },
      due: due === undefined ? homework.due : (due ?? undefined),
      points: questions.map(({ id }) => setting.read(`points.${id}`, PointsSchema) ?? 1),
      scale: setting.read('scale', v.pipe(PointsSchema, v.gtValue(0))),
    };
  }
}
