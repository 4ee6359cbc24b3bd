import { batch, computed, signal } from '@preact/signals';
import { type Deck, newDeck } from '../decks/deck';
import { readDeck, writeDeck } from '../decks/format';
import { messageOf } from '../model/errors';
import { type History, record, redo, startHistory, undo } from '../model/history';
import { DECK_LIMITS } from '../model/limits';
import type { Slide } from '../slides/slide';
import { type Entry, newId, Shelf, type Stores } from '../storage/shelf';
import { download, fileStem } from './files';
import type { Notices } from './notices';

const LAST_KEY = 'antidim.tab.deck';

interface Revision {
  readonly deck: Deck;
  /** The slide that is being edited. */
  readonly place: number;
  /** Edits in a row with the same value, such as typing, are undone as one. */
  readonly run?: string | undefined;
}

export function saveDeckFile(deck: Deck): void {
  download(`${fileStem(deck.title)}${deck.homework ? '-homework' : ''}.antidim-deck.json`, writeDeck(deck));
}

/** The teacher's decks, and the one that is open, with its undo history. Every change is stored at once. */
export class Decks {
  readonly shelf: Shelf;
  /** Each deck's pasted hand-ins and the teacher's marks, under the deck's id. */
  readonly classes: Shelf;
  readonly view = signal<'list' | 'slides' | 'marks'>('list');
  readonly #stores: Stores;
  readonly #notices: Notices;
  readonly #open = signal<{ id: string; history: History<Revision> } | null>(null);

  /** The open deck as this tab last read or wrote it. */
  #stored: string | undefined;

  readonly id = computed(() => this.#open.value?.id);
  readonly unsaved = computed(() => this.shelf.isUnsaved(this.id.value));
  readonly deck = computed(() => this.#open.value?.history.present.deck);
  readonly place = computed(() =>
    Math.min(this.#open.value?.history.present.place ?? 0, (this.deck.value?.slides.length ?? 0) - 1),
  );
  readonly slide = computed(() => this.deck.value?.slides[this.place.value]);
  readonly canUndo = computed(() => Boolean(this.#open.value?.history.past.length));
  readonly canRedo = computed(() => Boolean(this.#open.value?.history.future.length));

  /** Goes on with the deck that this tab had open. */
  constructor(stores: Stores, notices: Notices) {
    this.shelf = new Shelf(stores, 'antidim.deck.');
    this.classes = new Shelf(stores, 'antidim.class.');
    this.#stores = stores;
    this.#notices = notices;
    try {
      const entry = this.shelf.entries().find(({ id }) => id === stores.sessionStorage.getItem(LAST_KEY));
      if (entry) this.open(entry);
    } catch {
      // Where storage is blocked, there is no deck to go on with.
    }
    this.shelf.changes.subscribe(() => this.#followOtherTabs());
  }

  open({ id, text }: Entry): void {
    try {
      this.#start(id, readDeck(text));
      this.#stored = text;
    } catch (error) {
      const rescue = { label: 'Download it', run: () => download('recovered.antidim-deck.json', text) };
      this.#notices.complain(`This deck could not be opened, and is left as it was. ${messageOf(error)}`, [rescue]);
    }
  }

  create(deck: Deck): void {
    this.#start(newId(), { ...deck, homework: undefined });
    this.#save();
  }

  remove(id: string): void {
    this.shelf.forget(id);
    this.classes.forget(id);
  }

  select(place: number): void {
    this.#update((history) => ({ ...history, present: { ...history.present, place, run: undefined } }));
  }

  edit(
    change: Partial<Deck>,
    { place = this.place.peek(), run }: { place?: number; run?: string | undefined } = {},
  ): void {
    this.#notices.dropInformation();
    this.#update((history) => {
      const next = { deck: { ...history.present.deck, ...change }, place, run };
      return run && run === history.present.run ? { ...history, present: next, future: [] } : record(history, next);
    });
    this.#save();
  }

  editSlide(change: Partial<Slide>, run?: string): void {
    const [slides, slide] = [this.deck.peek()?.slides, this.slide.peek()];
    if (slides && slide) this.edit({ slides: slides.with(this.place.peek(), { ...slide, ...change }) }, { run });
  }

  /** After the slide that is being edited, in a new deck if none is open. Returns whether there was room. */
  add(slide: Slide): boolean {
    if (!this.deck.peek()) this.create(newDeck('My deck'));
    const [slides, place] = [this.deck.peek()?.slides ?? [], this.place.peek() + 1];
    if (slides.length >= DECK_LIMITS.slides)
      this.#notices.complain(`A deck holds at most ${DECK_LIMITS.slides} slides.`);
    else this.edit({ slides: slides.toSpliced(place, 0, slide) }, { place });
    return slides.length < DECK_LIMITS.slides;
  }

  removeSlide(): void {
    this.edit({ slides: this.deck.peek()?.slides.toSpliced(this.place.peek(), 1) ?? [] });
  }

  moveSlide(from: number, to: number): void {
    const slides = this.deck.peek()?.slides ?? [];
    const moved = slides[from];
    if (moved && slides[to] && from !== to)
      this.edit({ slides: slides.toSpliced(from, 1).toSpliced(to, 0, moved) }, { place: to });
  }

  undo(): void {
    this.#update(undo);
    this.#save();
  }

  redo(): void {
    this.#update(redo);
    this.#save();
  }

  #start(id: string, deck: Deck): void {
    batch(() => {
      this.#open.value = { id, history: startHistory({ deck, place: 0 }) };
      this.view.value = 'slides';
    });
    try {
      this.#stores.sessionStorage.setItem(LAST_KEY, id);
    } catch {
      // After a reload the deck is then opened from the list.
    }
  }

  /** Or this tab would write an older version over theirs, or bring back a deck that was removed. */
  #followOtherTabs(): void {
    const open = this.#open.peek();
    const stored = open && this.shelf.read(open.id);
    if (!open || stored === this.#stored) return;
    this.#stored = stored ?? undefined;
    this.#open.value = stored
      ? { ...open, history: record(open.history, { deck: readDeck(stored), place: this.place.peek() }) }
      : null;
  }

  #update(change: (history: History<Revision>) => History<Revision>): void {
    const open = this.#open.peek();
    if (open) this.#open.value = { ...open, history: change(open.history) };
  }

  #save(): void {
    const [id, deck] = [this.id.peek(), this.deck.peek()];
    if (!id || !deck) return;
    const save = { label: 'Save a file', run: () => saveDeckFile(this.deck.peek() ?? deck) };
    this.#stored = writeDeck(deck);
    this.shelf.store(id, this.#stored, () =>
      this.#notices.complain('This deck is not saved: the browser’s storage is full or blocked.', [save]),
    );
  }
}
