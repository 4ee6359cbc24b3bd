import { t } from '@lingui/core/macro';
import { batch, computed, type Signal, signal } from '@preact/signals';
import * as v from 'valibot';
import { type Deck, newDeck } from '../decks/deck';
import { readDeck, writeDeck } from '../decks/format';
import { unlessRefused } from '../model/errors';
import { type History, record, redo, startHistory, undo } from '../model/history';
import { DECK_LIMITS } from '../model/limits';
import type { Slide } from '../slides/slide';
import { newId, Repository } from '../storage/repository';
import { Assignments } from './assignments';
import { download, fileStem } from './files';
import type { Action } from './notices';
import type { Page } from './page';
import type { ScreenNamed } from './route';

interface Revision {
  readonly deck: Deck;
  /** The slide that is being edited. */
  readonly place: number;
  /** Edits in a row with the same value, such as typing, are undone as one. */
  readonly run?: string | undefined;
}

/** `suffix` keeps a copy for others from being taken for the teacher's own file. */
export function saveDeckFile(deck: Deck, suffix = ''): void {
  download(`${fileStem(deck.title)}${suffix}.antidim-deck.json`, writeDeck(deck));
}

/** The teacher's decks, and the one that is open, with its undo history. Every change is saved at once. */
export class Decks {
  readonly saved: Repository;
  readonly assignments: Assignments;
  readonly #page: Page;
  readonly #open = signal<{ id: string; history: History<Revision> } | null>(null);
  /** The deck that was open last in this tab. "Add to deck" adds to it. */
  readonly #lastId: Signal<string>;
  /** The open deck as this tab last read or wrote it. */
  #text: string | undefined;

  readonly id = computed(() => this.#open.value?.id);
  readonly unsaved = computed(() => this.saved.isUnsaved(this.id.value ?? ''));
  readonly deck = computed(() => this.#open.value?.history.present.deck);
  readonly place = computed(() =>
    Math.min(this.#open.value?.history.present.place ?? 0, (this.deck.value?.slides.length ?? 0) - 1),
  );
  readonly slide = computed(() => this.deck.value?.slides[this.place.value]);
  readonly canUndo = computed(() => Boolean(this.#open.value?.history.past.length));
  readonly canRedo = computed(() => Boolean(this.#open.value?.history.future.length));

  constructor(page: Page) {
    this.#page = page;
    this.saved = new Repository(page.store, 'antidim.deck.', () => this.#complain());
    this.assignments = new Assignments(page.store, this.saved);
    this.#lastId = page.tabState.signal('deck', v.string(), '');
    page.router.screen.subscribe((screen) => {
      if (screen.name === 'edit') this.#lastId.value = screen.id;
      this.#follow();
      const place = this.place.peek();
      if (screen.name === 'edit' && screen.place !== Math.max(0, place)) this.select(screen.place ?? place);
    });
    this.saved.entries.subscribe(() => this.#follow());
  }

  /** Saves a new deck, and makes it the open one. */
  create(deck: Deck): void {
    const id = newId();
    this.saved.save(id, writeDeck({ ...deck, homework: undefined }));
    this.#lastId.value = id;
    this.#follow();
  }

  /** Like `create`, except that a file which is opened twice gives one deck. */
  import(deck: Deck): void {
    const text = writeDeck(deck);
    // A saved deck may be in an older version of the format.
    const same = this.saved.entries
      .peek()
      .find((entry) => unlessRefused(() => writeDeck(readDeck(entry.text))) === text);
    if (!same) this.create(deck);
    else this.#lastId.value = same.id;
    this.#follow();
  }

  /** The editor's screen for the open deck. */
  get editor(): ScreenNamed<'edit'> {
    return { name: 'edit', id: this.#lastId.peek(), place: Math.max(0, this.place.peek()) };
  }

  /** Its assignments stay. Returns a function that undoes it. */
  remove(id: string): () => void {
    // Codes that were pasted into the deck, and fit no assignment, would be out of reach without it.
    const undos = [
      this.saved.remove(id),
      ...(this.assignments.saved.text(id) ? [] : [this.assignments.book(id).clear()]),
    ];
    return () => undos.map((undo) => undo());
  }

  select(place: number): void {
    this.#update((history) => ({ ...history, present: { ...history.present, place, run: undefined } }));
  }

  edit(
    change: Partial<Deck>,
    { place = this.place.peek(), run }: { place?: number; run?: string | undefined } = {},
  ): void {
    this.#page.notices.dropInformation();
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
    if (!this.deck.peek()) this.create(newDeck(t`My deck`));
    const [slides, place] = [this.deck.peek()?.slides ?? [], this.place.peek() + 1];
    if (slides.length >= DECK_LIMITS.slides)
      this.#page.notices.complain(t`A deck holds at most ${{ limit: DECK_LIMITS.slides }} slides.`);
    else this.edit({ slides: slides.toSpliced(place, 0, slide) }, { place });
    return slides.length < DECK_LIMITS.slides;
  }

  removeSlide(): void {
    const [number, hadQuestion] = [this.place.peek() + 1, this.slide.peek()?.question !== undefined];
    this.edit({ slides: this.deck.peek()?.slides.toSpliced(number - 1, 1) ?? [] });
    this.#page.notices.inform(
      hadQuestion ? t`Slide ${number} was removed, with its question.` : t`Slide ${number} was removed.`,
      [this.undoAction],
    );
  }

  moveSlide(from: number, to: number): void {
    const slides = this.deck.peek()?.slides ?? [];
    const moved = slides[from];
    if (moved && slides[to] && from !== to)
      this.edit({ slides: slides.toSpliced(from, 1).toSpliced(to, 0, moved) }, { place: to });
  }

  /** For a notice about the latest edit. */
  get undoAction(): Action {
    return { label: t`Undo`, run: () => this.undo(), isUndo: true };
  }

  undo(): void {
    this.#page.notices.dropInformation();
    this.#update(undo);
    this.#save();
  }

  redo(): void {
    this.#update(redo);
    this.#save();
  }

  /** Opens the deck that this tab should have, and takes in what other tabs have done to it. */
  #follow(): void {
    const [id, open] = [this.#lastId.peek(), this.#open.peek()];
    const text = this.saved.text(id);
    if (open?.id === id && text === this.#text) return;
    this.#text = text;
    const deck = text === undefined ? undefined : unlessRefused(() => readDeck(text));
    if (!deck) this.#open.value = null;
    else if (open?.id === id) this.#update((history) => record(history, { deck, place: this.place.peek() }));
    else this.#open.value = { id, history: startHistory({ deck, place: 0 }) };
  }

  #update(change: (history: History<Revision>) => History<Revision>): void {
    const [open, { router }] = [this.#open.peek(), this.#page];
    if (!open) return;
    batch(() => {
      this.#open.value = { ...open, history: change(open.history) };
      if (router.screen.peek().name === 'edit') router.goToPlace(Math.max(0, this.place.peek()));
    });
  }

  #save(): void {
    const [id, deck] = [this.id.peek(), this.deck.peek()];
    if (!id || !deck) return;
    this.#text = writeDeck(deck);
    this.saved.save(id, this.#text);
  }

  #complain(): void {
    const saveFile = (): void => {
      const deck = this.deck.peek();
      if (deck) saveDeckFile(deck);
    };
    this.#page.notices.complain(t`This deck is not saved, because the browser’s storage is full or blocked.`, [
      { label: t`Save a file`, run: saveFile },
    ]);
  }
}
