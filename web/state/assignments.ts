import { batch, computed, type ReadonlySignal } from '@preact/signals';
import { type Homework, version1Homework } from '../decks/assignment';
import type { Deck } from '../decks/deck';
import { readDeck } from '../decks/format';
import {
  type AssignmentRecords,
  readAssignment,
  type SavedAssignment,
  writeAssignment,
  writeHomework,
} from '../decks/homework-format';
import { unlessRefused } from '../model/errors';
import type { KeyValueStore } from '../storage/key-value-store';
import { newId, Repository } from '../storage/repository';
import { download, fileStem } from './files';
import { Gradebook } from './gradebook';

/**
 * The teacher's assignments. An assignment's record is written once, and all that follows goes into its gradebook.
 *
 * The first release had no assignments: it marked codes against the deck itself. So every deck also has a gradebook under
 * its own id, and the deck is frozen as an assignment as soon as a code of that release fits it.
 */
export class Assignments {
  /** Newest first. Those that cannot be read are left out, and left as they are. */
  readonly list: ReadonlySignal<readonly SavedAssignment[]>;
  readonly saved: Repository;
  readonly #store: KeyValueStore;
  readonly #decks: Repository;
  readonly #books = new Map<string, Gradebook>();
  readonly #parsed = new Map<string, SavedAssignment | undefined>();

  constructor(store: KeyValueStore, decks: Repository) {
    this.#store = store;
    this.#decks = decks;
    this.saved = new Repository(store, 'antidim.assignment.');
    this.list = computed(() =>
      this.saved.entries.value.flatMap(({ text }) => this.#parse(text) ?? []).sort((a, b) => b.setAt - a.setAt),
    );
    for (const { id } of decks.entries.peek()) {
      const book = this.book(id);
      const found = this.get(id) ? [] : book.codes.peek().flatMap((code) => book.marker.decode(code));
      this.#freezeIfSet(id, new Set(found.flatMap((code) => ('handIn' in code ? code.handIn.homework : []))));
    }
  }

  get(id: string): SavedAssignment | undefined {
    const text = this.saved.text(id);
    return text === undefined ? undefined : this.#parse(text);
  }

  ofDeck(deckId: string): SavedAssignment[] {
    return this.list.value.filter((assignment) => assignment.deckId === deckId);
  }

  book(id: string): Gradebook {
    const known = this.#books.get(id);
    if (known) return known;
    const homework = computed(() => {
      const deck = this.saved.text(id) === undefined ? this.#deck(id) : undefined;
      return deck ? version1Homework(deck) : this.get(id)?.homework;
    });
    const book = new Gradebook(this.#store, id, { homework, bookFor: (homeworkId) => this.#bookFor(homeworkId, id) });
    this.#books.set(id, book);
    return book;
  }

  /** Sets homework. Returns the new assignment's gradebook. */
  create(homework: Homework, deckId: string, id = homework.id): Gradebook {
    this.saved.save(id, writeAssignment({ id, setAt: Date.now(), deckId, homework }));
    return this.book(id);
  }

  /** With its hand-ins and grades. Returns a function that undoes it. */
  remove(id: string): () => void {
    const undos = batch(() => [this.saved.remove(id), this.book(id).clear()]);
    return () => batch(() => undos.map((undo) => undo()));
  }

  /** The whole assignment, with its hand-ins and grades. */
  write(assignment: SavedAssignment): string {
    const kinds = Object.entries(this.book(assignment.id).records);
    const records = Object.fromEntries(kinds.map(([kind, { entries }]) => [kind, entries.peek()])) as AssignmentRecords;
    return writeAssignment({ ...assignment, records });
  }

  saveFile(id: string): void {
    const assignment = this.get(id);
    if (assignment)
      download(`${fileStem(assignment.homework.deck.title)}.antidim-assignment.json`, this.write(assignment));
  }

  /** Adds a file's assignment, and returns its id. Where this browser has a record too, the newer one counts. */
  import({ records, ...assignment }: SavedAssignment): string {
    const text = writeHomework(assignment.homework);
    const same = this.list.peek().find(({ homework }) => writeHomework(homework) === text);
    const id = same?.id ?? (this.saved.text(assignment.id) === undefined ? assignment.id : newId());
    batch(() => {
      if (!same) this.saved.save(id, writeAssignment({ ...assignment, id }));
      for (const [kind, repository] of Object.entries(this.book(id).records))
        repository.merge(records?.[kind as keyof AssignmentRecords] ?? []);
    });
    return id;
  }

  #parse(text: string): SavedAssignment | undefined {
    if (!this.#parsed.has(text))
      this.#parsed.set(
        text,
        unlessRefused(() => readAssignment(text)),
      );
    return this.#parsed.get(text);
  }

  #deck(id: string): Deck | undefined {
    const text = this.#decks.text(id);
    return text === undefined ? undefined : unlessRefused(() => readDeck(text));
  }

  /** Freezes a deck if the first release set it as one of these. The teacher may have switched "own networks" since. */
  #freezeIfSet(deckId: string, homeworkIds: ReadonlySet<string>): Gradebook | undefined {
    const deck = homeworkIds.size > 0 && this.saved.text(deckId) === undefined && this.#deck(deckId);
    const forms = deck ? [deck, { ...deck, variants: !deck.variants }].map(version1Homework) : [];
    const homework = forms.find(({ id }) => homeworkIds.has(id));
    return homework && this.create(homework, deckId, deckId);
  }

  /** Decks of the first release can share an id, so the gradebook into which a code was pasted comes first. */
  #bookFor(homeworkId: string, pastedInto: string): Gradebook | undefined {
    if (homeworkId === '') return undefined;
    const ids = new Set([homeworkId]);
    if (this.get(pastedInto)?.homework.id === homeworkId || this.#freezeIfSet(pastedInto, ids))
      return this.book(pastedInto);
    const saved = this.list.peek().filter(({ homework }) => homework.id === homeworkId);
    if (saved.length > 0) return saved.length === 1 && saved[0] ? this.book(saved[0].id) : undefined;
    return this.#freezeIfSet(this.get(pastedInto)?.deckId ?? '', ids);
  }
}
