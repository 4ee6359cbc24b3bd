import { t } from '@lingui/core/macro';
import { computed, type ReadonlySignal, type Signal } from '@preact/signals';
import * as v from 'valibot';
import { codeReplies, type Homework } from '../decks/assignment';
import { writeHandIn } from '../decks/hand-in';
import { exactKey, similarKey } from '../decks/student';
import { wholeNumber } from '../model/schema';
import { ReplySchema } from '../slides/replies';
import type { Reply } from '../slides/resolved';
import { newId, Repository } from '../storage/repository';
import type { Page } from './page';

const StudentSchema = v.object({ name: v.string(), writer: wholeNumber(), identifier: v.optional(v.string(), '') });

export type KnownStudent = v.InferOutput<typeof StudentSchema> & { readonly id: string };

/** The work on one homework, of each student who uses this browser. Every reply is a record of its own. */
export class StudentWork {
  /** Those who have begun this homework here, newest first. */
  readonly known: ReadonlySignal<readonly KnownStudent[]>;
  /** Who is working in this tab. A new tab has nobody, because it may be somebody else's. */
  readonly student: ReadonlySignal<KnownStudent | undefined>;
  /** By question. */
  readonly replies: ReadonlySignal<readonly (Reply | null)[]>;
  readonly #homework: Homework;
  readonly #students: Repository;
  readonly #replies: Repository;
  readonly #places: Repository;
  readonly #currentId: Signal<string>;

  constructor(homework: Homework, { store, tabState, notices }: Page) {
    const complain = (): void =>
      notices.complain(t`This browser’s storage is full or blocked, so hand in before you close or reload the page.`);
    this.#homework = homework;
    this.#students = new Repository(store, `antidim.student.${homework.id}.`, complain);
    this.#replies = new Repository(store, `antidim.reply.${homework.id}.`, complain);
    this.#places = new Repository(store, `antidim.student-place.${homework.id}.`);
    this.#currentId = tabState.signal(`student.${homework.id}`, v.string(), '');
    this.known = computed(() =>
      this.#students.entries.value.flatMap(({ id }) => {
        const student = this.#students.read(id, StudentSchema);
        return student ? [{ ...student, id }] : [];
      }),
    );
    this.student = computed(() => this.known.value.find(({ id }) => id === this.#currentId.value));
    this.replies = computed(() =>
      homework.questions.map(({ id }) => this.#replies.read(`${this.#currentId.value}.${id}`, ReplySchema) ?? null),
    );
  }

  /** The known students who may be this one. Only the student can say. */
  lookalikes(name: string, identifier: string): KnownStudent[] {
    return this.known.value.filter(
      (known) =>
        similarKey(known.name) === similarKey(name) ||
        (identifier !== '' && exactKey(known.identifier) === exactKey(identifier)),
    );
  }

  /** Starts a new student, even if the name is known. */
  begin(name: string, identifier = ''): void {
    const [writer = 0] = crypto.getRandomValues(new Uint32Array(1));
    this.resume({ id: newId(), name: name.trim(), writer, identifier }, identifier);
  }

  /** The identifier can be corrected here. The name cannot, because it decides the student's networks. */
  resume({ id, ...student }: KnownStudent, identifier = student.identifier): void {
    this.#students.save(id, JSON.stringify({ ...student, identifier: identifier.trim() }));
    this.#currentId.value = id;
  }

  leave(): void {
    this.#currentId.value = '';
  }

  /** Where the student was last, for when the address does not say. */
  lastPlace(): number {
    return this.#places.read(this.#currentId.value, wholeNumber()) ?? 0;
  }

  setPlace(place: number): void {
    this.#places.save(this.#currentId.peek(), String(place));
  }

  reply(number: number, reply: Reply): void {
    this.#replies.save(`${this.#currentId.peek()}.${this.#homework.questions[number]?.id}`, JSON.stringify(reply));
  }

  /** `time` is in seconds since 1970. */
  code(time: number): string {
    const { name = '', writer = 0, identifier } = this.student.peek() ?? {};
    return writeHandIn({
      homework: this.#homework.id,
      name,
      writer,
      identifier,
      time,
      replies: codeReplies(this.#homework, this.replies.peek()),
    });
  }
}
