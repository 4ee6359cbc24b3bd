import { t } from '@lingui/core/macro';
import { computed, type ReadonlySignal, type Signal } from '@preact/signals';
import * as v from 'valibot';
import { writeHandIn } from '../decks/hand-in';
import { nameKey } from '../decks/student-slides';
import { parseOrUndefined, wholeNumber } from '../model/schema';
import { ReplySchema } from '../slides/replies';
import type { Reply } from '../slides/resolved';
import { newId, Repository } from '../storage/repository';
import type { Page } from './page';

const StudentSchema = v.object({ name: v.string(), writer: wholeNumber() });

/** The work on one homework, of each student who uses this browser. Every reply is a record of its own. */
export class StudentWork {
  /** Undefined until a name is given. */
  readonly student: ReadonlySignal<(v.InferOutput<typeof StudentSchema> & { id: string }) | undefined>;
  /** By question. */
  readonly replies: ReadonlySignal<readonly (Reply | null)[]>;
  readonly #homework: string;
  readonly #students: Repository;
  readonly #replies: Repository;
  readonly #places: Repository;
  /** The id of the student in this tab. It is empty when nobody is. */
  readonly #current: Signal<string>;

  constructor(homework: string, questions: number, { store, tabState, notices }: Page) {
    const complain = (): void =>
      notices.complain(t`This browser’s storage is full or blocked, so hand in before you close or reload the page.`);
    this.#homework = homework;
    this.#students = new Repository(store, `antidim.student.${homework}.`, complain);
    this.#replies = new Repository(store, `antidim.reply.${homework}.`, complain);
    this.#places = new Repository(store, `antidim.student-place.${homework}.`);
    this.#current = tabState.signal(`student.${homework}`, v.string(), this.#students.entries.peek()[0]?.id ?? '');
    this.student = computed(() => {
      const student = this.#students.read(this.#current.value, StudentSchema);
      return student && { ...student, id: this.#current.value };
    });
    this.replies = computed(() =>
      Array.from(
        { length: questions },
        (_, number) => this.#replies.read(`${this.#current.value}.${number}`, ReplySchema) ?? null,
      ),
    );
  }

  /** Goes on with the earlier work of a student of this name, if there is any. */
  begin(name: string): void {
    const [writer = 0] = crypto.getRandomValues(new Uint16Array(1));
    const earlier = this.#students.entries
      .peek()
      .map(({ id, text }) => ({ id, student: parseOrUndefined(StudentSchema, text) }))
      .find(({ student }) => student && nameKey(student.name) === nameKey(name));
    const id = earlier?.id ?? newId();
    this.#students.save(id, JSON.stringify({ writer, ...earlier?.student, name: name.trim() }));
    this.#current.value = id;
  }

  leave(): void {
    this.#current.value = '';
  }

  /** Where the student was last, for when the address does not say. */
  lastPlace(): number {
    return this.#places.read(this.#current.value, wholeNumber()) ?? 0;
  }

  setPlace(place: number): void {
    this.#places.save(this.#current.peek(), String(place));
  }

  reply(number: number, reply: Reply): void {
    this.#replies.save(`${this.#current.peek()}.${number}`, JSON.stringify(reply));
  }

  code(): string {
    const { name = '', writer = 0 } = this.student.peek() ?? {};
    const replies = this.replies.peek();
    return writeHandIn({ homework: this.#homework, name, writer, replies, time: Math.floor(Date.now() / 1000) });
  }
}
