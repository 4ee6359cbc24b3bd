import { computed, type Signal, signal } from '@preact/signals';
import { writeHandIn } from '../decks/hand-in';
import { nameKey } from '../decks/student-slides';
import { fieldsOf, list, text, versioned, whole } from '../model/fields';
import type { Reply } from '../slides/resolved';
import { Shelf, type Stores } from '../storage/shelf';
import type { Notices } from './notices';

const FORMAT = 'antidim-work';

interface Work {
  readonly name: string;
  readonly writer: number;
  readonly place: number;
  /** By question. */
  readonly replies: readonly (Reply | null)[];
}

/** A student's replies to one homework. Each is stored as it is made, apart from those of others on the same device. */
export class StudentWork {
  readonly #homework: string;
  readonly #shelf: Shelf;
  readonly #notices: Notices;
  /** null until a name is given. */
  readonly work: Signal<Work | null>;
  readonly name = computed(() => this.work.value?.name);

  constructor(homework: string, stores: Stores, notices: Notices) {
    this.#homework = homework;
    this.#shelf = new Shelf(stores, `antidim.replies.${homework}.`);
    this.#notices = notices;
    this.work = signal(this.#stored()[0] ?? null);
  }

  begin(name: string): void {
    const earlier = this.#stored().find((work) => nameKey(work.name) === nameKey(name));
    const [writer = 0] = crypto.getRandomValues(new Uint16Array(1));
    this.#keep({ writer, place: 0, replies: [], ...earlier, name: name.trim() });
  }

  leave(): void {
    this.work.value = null;
  }

  goTo(place: number): void {
    const work = this.work.peek();
    if (work) this.#keep({ ...work, place });
  }

  reply(number: number, reply: Reply): void {
    const work = this.work.peek();
    if (!work) return;
    // Another tab may have answered other questions meanwhile.
    const stored = this.#stored().find(({ writer }) => writer === work.writer);
    const length = Math.max(number + 1, work.replies.length, stored?.replies.length ?? 0);
    const replies = Array.from({ length }, (_, other) =>
      other === number ? reply : (work.replies[other] ?? stored?.replies[other] ?? null),
    );
    this.#keep({ ...work, replies });
  }

  code(): string {
    const { name = '', writer = 0, replies = [] } = this.work.peek() ?? {};
    return writeHandIn({ homework: this.#homework, name, writer, replies, time: Math.floor(Date.now() / 1000) });
  }

  /** Newest first. What cannot be read is left where it is. */
  #stored(): Work[] {
    return this.#shelf.entries().flatMap((entry) => {
      try {
        const { name, writer, place, replies } = versioned(entry.text, FORMAT, 1);
        const kept = list(replies, 'replies').map((reply) =>
          reply === null ? null : (fieldsOf(reply, 'a reply') as Reply),
        );
        return [
          {
            name: text(name, 'the name'),
            writer: whole(writer, 'the writer', 0),
            place: whole(place, 'the place', 0),
            replies: kept,
          },
        ];
      } catch {
        return [];
      }
    });
  }

  #keep(work: Work): void {
    this.work.value = work;
    this.#shelf.store(nameKey(work.name), JSON.stringify({ format: FORMAT, version: 1, ...work }), () =>
      this.#notices.complain(
        'This browser’s storage is full or blocked, so hand in before you close or reload the page.',
      ),
    );
  }
}
