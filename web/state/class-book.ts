import { type Signal, signal } from '@preact/signals';
import { codesIn } from '../decks/hand-in';
import type { Cell, MarkedClass, MarkedStudent } from '../decks/marking';
import { nameKey } from '../decks/student-slides';
import { formatNumber } from '../i18n/numbers';
import { InputError } from '../model/errors';
import { choice, fieldsOf, list, text, versioned } from '../model/fields';
import { DECK_LIMITS } from '../model/limits';
import type { Mark } from '../slides/resolved';
import type { Shelf } from '../storage/shelf';
import type { Notices } from './notices';

const FORMAT = 'antidim-class';

/** With the reply in it, so that a mark does not pass to a changed answer. */
const markKey = ({ name, writer }: MarkedStudent, number: number, cell: Cell): string =>
  `${writer} ${nameKey(name)} ${number} ${cell.key}`;

/** One deck's hand-ins, and the marks that the teacher has given by hand. */
export class ClassBook {
  readonly codes: Signal<readonly string[]> = signal([]);
  readonly #marks: Signal<Readonly<Record<string, Mark>>> = signal({});
  readonly #id: string;
  readonly #shelf: Shelf;
  readonly #notices: Notices;

  constructor(id: string, shelf: Shelf, notices: Notices) {
    this.#id = id;
    this.#shelf = shelf;
    this.#notices = notices;
    try {
      const stored = shelf.read(id);
      if (stored === undefined) return;
      const { codes, marks } = versioned(stored, FORMAT, 1);
      this.codes.value = list(codes, 'codes').map((code) => text(code, 'a code'));
      this.#marks.value = Object.fromEntries(
        Object.entries(fieldsOf(marks, 'the marks')).map(([key, mark]) => [
          key,
          choice(mark, 'a mark', ['right', 'partly', 'wrong']),
        ]),
      );
    } catch (error) {
      notices.complain(error);
    }
  }

  /** Keeps the codes of a text, and nothing of what stands around them. Throws InputError if it has none. */
  add(pasted: string): void {
    const found = codesIn(pasted);
    if (found.length === 0)
      throw new InputError('There is no hand-in code in this. A code begins with “[antidim” and ends with “]”.');
    const known = new Set(this.codes.peek());
    // A repeat is kept once more at most, which is enough to be named.
    const repeated = new Set(this.codes.peek().filter((code) => !known.delete(code)));
    const codes = [...this.codes.peek(), ...found.filter((code) => !repeated.has(code))];
    if (new Set(codes).size > DECK_LIMITS.handIns)
      throw new InputError(`One deck takes at most ${formatNumber(DECK_LIMITS.handIns)} hand-ins.`);
    this.codes.value = codes;
    this.#save();
  }

  clear(): void {
    this.codes.value = [];
    this.#marks.value = {};
    this.#shelf.forget(this.#id);
  }

  mark(student: MarkedStudent, number: number, mark: Mark): void {
    const cell = student.cells[number];
    if (cell) this.#marks.value = { ...this.#marks.peek(), [markKey(student, number, cell)]: mark };
    this.#save();
  }

  /** The engine's marks, overruled by the teacher's. */
  withOwnMarks(marked: MarkedClass): MarkedClass {
    const marks = this.#marks.value;
    const students = marked.students.map((student) => ({
      ...student,
      cells: student.cells.map((cell, number) => ({
        ...cell,
        mark: marks[markKey(student, number, cell)] ?? cell.mark,
      })),
    }));
    return { ...marked, students };
  }

  #save(): void {
    const book = { format: FORMAT, version: 1, codes: this.codes.peek(), marks: this.#marks.peek() };
    this.#shelf.store(this.#id, JSON.stringify(book), () =>
      this.#notices.complain(
        'These hand-ins are not saved: the browser’s storage is full or blocked. Export the table before you leave.',
      ),
    );
  }
}
