import { t } from '@lingui/core/macro';
import * as v from 'valibot';
import { wholeNumber } from '../model/schema';
import type { KeyValueStore } from '../storage/key-value-store';
import { Repository } from '../storage/repository';
import { Attempts } from './attempts';
import type { Notices } from './notices';

/** Version 1 saved how many of a lesson's parts were done. These were the lessons' lengths. */
const VERSION_1_LENGTHS: Readonly<Record<string, number>> = {
  fingerprints: 2,
  crowds: 3,
  surprise: 2,
  guarantee: 3,
  'at-least': 2,
  exactly: 3,
  'single-out': 4,
  hardness: 2,
  proof: 2,
  attack: 2,
  defence: 2,
};

/** A finished part is saved with this edition of the course. The first edition saved `true`. */
const EDITION = 3;

/** By lesson, the part that the third edition added. */
const THIRD_EDITION_PART: Readonly<Record<string, string>> = { defence: 'attack-again' };

/** The parts that each lesson had in the first edition, before its closing check. */
const FIRST_EDITION_PARTS: Readonly<Record<string, readonly string[]>> = {
  privacy: ['stakes', 'tables', 'k-anonymity'],
  passive: ['friends'],
  attack: ['planting', 'trials'],
  fingerprints: ['distance', 'two', 'model'],
  crowds: ['crowd', 'mu', 'chance'],
  guarantee: ['worst', 'promise', 'distances-only'],
  defence: ['repair', 'cost', 'two-attackers'],
  surprise: ['raise', 'why'],
  problems: ['largest', 'fewest'],
  'at-least': ['watch', 'second', 'time'],
  proof: ['drawing', 'experiment'],
  exactly: ['split', 'every-start', 'gaps'],
  'set-cover': ['puzzle', 'greedy', 'rules-out'],
  'single-out': ['watch', 'bound', 'easy-cases'],
  hardness: ['layers', 'clones', 'direction'],
  limits: ['no-better', 'open'],
};

/** For a lesson that was split off, the lesson of the first edition that taught its content. */
const SPLIT_FROM: Readonly<Record<string, string>> = { reduction: 'hardness' };

/** Version 2 saved one record for each lesson. */
const Version2Schema = v.object({
  format: v.literal('antidim-progress'),
  version: v.literal(2),
  done: v.array(v.string()),
  place: v.string(),
});

const QuizSchema = v.object({ seed: v.string(), round: wholeNumber() });

/**
 * How far the student has come in the course. The records of earlier versions are read, and never changed.
 * `parts` are always the ids of all a lesson's parts, in order.
 */
export class Progress {
  readonly #store: KeyValueStore;
  readonly #version1: Repository;
  readonly #version2: Repository;
  readonly #done: Repository;
  /** Where the student is. Losing one of these records loses no work, so no failure is reported. */
  readonly #positions: Repository;
  readonly #quizzes: Repository;
  readonly #newSeed = (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0).toString(36);

  constructor(store: KeyValueStore, notices: Notices) {
    this.#store = store;
    this.#version1 = new Repository(store, 'antidim.lesson.');
    this.#version2 = new Repository(store, 'antidim.course.');
    this.#done = new Repository(store, 'antidim.done.', () =>
      notices.complain(
        t`The browser’s storage is full or blocked, so your progress lasts only until you close this page.`,
      ),
    );
    this.#positions = new Repository(store, 'antidim.position.');
    this.#quizzes = new Repository(store, 'antidim.quiz-round.');
  }

  /** Decides this student's tasks wherever the address has no seed. */
  get ownSeed(): string {
    return this.#positions.read('seed', v.string()) ?? this.#newSeed;
  }

  saveOwnSeed(): void {
    if (this.#positions.text('seed') === undefined) this.#positions.save('seed', JSON.stringify(this.#newSeed));
  }

  hasBegun(lesson: string): boolean {
    return (
      this.#done.entries.value.some(({ id }) => id.startsWith(`${lesson}.`)) ||
      Boolean(this.#version2.read(lesson, Version2Schema)?.done.length)
    );
  }

  /** Whether the student finished this lesson as it was in the first edition, in any version of the records. */
  #finishedFirstEdition(lesson: string): boolean {
    const counted = this.#version1.read(lesson, wholeNumber()) ?? 0;
    if (counted >= (VERSION_1_LENGTHS[lesson] ?? Infinity)) return true;
    const parts = FIRST_EDITION_PARTS[lesson];
    if (!parts) return false;
    const earlier = this.#version2.read(lesson, Version2Schema)?.done ?? [];
    return [...parts, 'check'].every(
      (part, index) =>
        index < Math.min(counted, parts.length) ||
        earlier.includes(part) ||
        this.#done.text(`${lesson}.${part}`) === 'true',
    );
  }

  #finishedSecondEdition(lesson: string, parts: readonly string[], done: readonly boolean[]): boolean {
    return parts.every(
      (part, index) =>
        part === THIRD_EDITION_PART[lesson] || (done[index] && !(Number(this.#done.text(`${lesson}.${part}`)) > 2)),
    );
  }

  /**
   * By part. A finished lesson stays finished when a later edition adds parts to it or splits it. A lesson that was
   * begun in version 1 keeps as many parts.
   */
  done(lesson: string, parts: readonly string[]): boolean[] {
    if (this.#finishedFirstEdition(SPLIT_FROM[lesson] ?? lesson)) return parts.map(() => true);
    const carried = Math.min(this.#version1.read(lesson, wholeNumber()) ?? 0, parts.length - 1);
    const earlier = this.#version2.read(lesson, Version2Schema)?.done ?? [];
    const done = parts.map(
      (part, index) => index < carried || earlier.includes(part) || this.#done.text(`${lesson}.${part}`) !== undefined,
    );
    return this.#finishedSecondEdition(lesson, parts, done) ? parts.map(() => true) : done;
  }

  /** The part that the student was on, or else the first that is not done. */
  place(lesson: string, parts: readonly string[]): number {
    const part =
      this.#positions.read(`lesson.${lesson}`, v.string()) ?? this.#version2.read(lesson, Version2Schema)?.place;
    const place = parts.indexOf(part ?? '');
    return place >= 0 ? place : Math.max(0, this.done(lesson, parts).indexOf(false));
  }

  finish(lesson: string, part: string): void {
    const id = `${lesson}.${part}`;
    // Practice must not replace a record of an earlier edition, which may be what keeps the lesson finished.
    if (this.#done.text(id) === undefined) this.#done.save(id, String(EDITION));
  }

  /** With an empty `part`, the lesson next opens at its first part that is not done. */
  setPlace(lesson: string, part: string): void {
    this.#positions.save(`lesson.${lesson}`, JSON.stringify(part));
  }

  /** `sequence` names one sequence of tasks, with its seed. */
  attempts(sequence: string): Attempts {
    return new Attempts(this.#store, sequence);
  }

  /** The quiz as it was last opened with this seed, or with any seed. Each "new quiz" is another round. */
  quizRound(quiz: string, seed?: string): { seed: string; round: number } | undefined {
    return this.#quizzes.entries.value
      .flatMap(({ id }) => (id.startsWith(`${quiz}.`) && this.#quizzes.read(id, QuizSchema)) || [])
      .find((saved) => seed === undefined || saved.seed === seed);
  }

  setQuizRound(quiz: string, seed: string, round: number): void {
    this.#quizzes.save(`${quiz}.${seed}`, JSON.stringify({ seed, round }));
  }
}
