import { msg } from '@lingui/core/macro';
import { computed, type ReadonlySignal } from '@preact/signals';
import * as v from 'valibot';
import { codesIn } from '../decks/hand-in';
import type { Cell, MarkedClass, MarkedStudent } from '../decks/marking';
import { nameKey } from '../decks/student-slides';
import { InputError } from '../model/errors';
import { DECK_LIMITS } from '../model/limits';
import type { Mark } from '../slides/resolved';
import type { KeyValueStore } from '../storage/key-value-store';
import { contentId, Repository } from '../storage/repository';

const MarkSchema = v.picklist(['right', 'partly', 'wrong']);

/** The reply is part of the key, so that a mark does not pass to a changed answer. */
const markKey = ({ name, writer }: MarkedStudent, number: number, cell: Cell): string =>
  `${writer} ${nameKey(name)} ${number} ${cell.key}`;

/** One deck's hand-ins, and the marks that the teacher has given by hand. Each is a record of its own. */
export class Gradebook {
  /** Oldest first. */
  readonly codes: ReadonlySignal<readonly string[]>;
  readonly #handIns: Repository;
  readonly #marks: Repository;

  constructor(store: KeyValueStore, id: string) {
    this.#handIns = new Repository(store, `antidim.hand-in.${id}.`);
    this.#marks = new Repository(store, `antidim.mark.${id}.`);
    this.codes = computed(() => this.#handIns.entries.value.map(({ text }) => text).reverse());
  }

  get hasUnsaved(): boolean {
    return this.#handIns.isUnsaved() || this.#marks.isUnsaved();
  }

  /** Saves the codes of a text, and nothing of the text around them. Throws InputError if it has none. */
  add(pasted: string): { added: number; repeated: number } {
    const found = codesIn(pasted);
    if (found.length === 0)
      throw new InputError(msg`There is no hand-in code in this. A code begins with “[antidim” and ends with “]”.`);
    const added = [...new Set(found)].filter((code) => this.#handIns.text(contentId(code)) === undefined);
    const limit = DECK_LIMITS.handIns;
    if (this.codes.peek().length + added.length > limit)
      throw new InputError(msg`One deck takes at most ${limit} hand-ins.`);
    void this.#handIns.saveAll(added.map((code) => [contentId(code), code]));
    return { added: added.length, repeated: found.length - added.length };
  }

  /** Returns a function that undoes it. */
  clear(): () => void {
    const undos = [this.#handIns.clear(), this.#marks.clear()];
    return () => {
      for (const undo of undos) undo();
    };
  }

  mark(student: MarkedStudent, number: number, mark: Mark): void {
    const cell = student.cells[number];
    if (cell) this.#marks.save(markKey(student, number, cell), JSON.stringify(mark));
  }

  /** The engine's marks, overruled by the teacher's. */
  withOwnMarks(marked: MarkedClass): MarkedClass {
    const students = marked.students.map((student) => ({
      ...student,
      cells: student.cells.map((cell, number) => ({
        ...cell,
        mark: this.#marks.read(markKey(student, number, cell), MarkSchema) ?? cell.mark,
      })),
    }));
    return { ...marked, students };
  }
}
