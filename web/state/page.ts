import { batch, signal } from '@preact/signals';
import type { FamilyRange, FamilyRow } from '../examples/family-table';
import { STUDY_GROUP } from '../examples/study-group';
import type { Doc, Goal, Question } from '../model/document';
import type { LinkFields, Playable } from '../slides/playable';
import { Shelf, type Stores } from '../storage/shelf';
import { Autosave } from './autosave';
import type { Bookmark } from './bookmark';
import { Notices } from './notices';
import { Progress } from './progress';
import type { Workers } from './workers';
import { Workspace } from './workspace';

export interface Presentation {
  readonly playable: Playable;
  readonly start: number;
  /** How many presses into that slide. */
  readonly startPress?: number;
  /** Is told the slide at which it was ended. */
  readonly onEnd?: ((index: number) => void) | undefined;
}

export const TABS = {
  explore: 'Explore',
  solve: 'Solve',
  attack: 'Attack & defend',
  learn: 'Learn',
  decks: 'Decks',
} as const;
export type Tab = keyof typeof TABS;
export type DialogName = 'examples' | 'family' | 'open' | 'share' | 'export' | 'title';
/** What is open in the player: a lesson by its id, a deck from a link or a file, or a version 1 exercise. */
export type Course =
  | { readonly lesson: string }
  | { readonly link: LinkFields }
  | { readonly file: string }
  | { readonly doc: Doc; readonly exercise: Goal };

/** All that one open page has. It is given its workers and stores, so that it runs without a browser too. */
export class Page {
  readonly workers: Workers;
  readonly stores: Stores;
  readonly notices = new Notices();
  /** The user's own network. */
  readonly own: Workspace;
  readonly shelf: Shelf;
  readonly autosave = new Autosave(this);
  readonly progress: Progress;

  readonly tab = signal<Tab>('explore');
  /** What was last chosen within each tab. */
  readonly views = {
    solve: signal<'answers' | 'steps'>('answers'),
    /** The question whose Why? is open in Solve. */
    why: signal<Question | null>(null),
    attack: signal<'attack' | 'exposure' | 'defend'>('attack'),
    defendedCrowd: signal(2),
    priceShown: signal(false),
    learn: signal<'lessons' | 'practice' | 'glossary'>('lessons'),
  };
  readonly dialog = signal<DialogName | null>(null);
  /** The text in Open. It outlives the dialog, so that a fault in it can be mended later. */
  readonly pasted = signal('');
  /** The family whose table was last shown. It outlives the dialog, so that one can look at a cell and come back. */
  readonly familyRange = signal<FamilyRange | null>(null);
  readonly familyRows = new Map<string, FamilyRow>();
  readonly course = signal<Course | null>(null);
  /** What is on the projector. */
  readonly presented = signal<Presentation | null>(null);
  /** The presentation that a reload cut short, until it is on the projector again. */
  readonly interrupted = signal<Bookmark | null>(null);

  constructor(workers: Workers, stores: Stores) {
    this.workers = workers;
    this.stores = stores;
    this.own = new Workspace(STUDY_GROUP, this);
    this.shelf = new Shelf(stores, 'antidim.work.');
    this.progress = new Progress(stores, this.notices);
  }

  present(playable: Playable, start = 0, onEnd?: Presentation['onEnd']): void {
    this.presented.value = { playable, start, onEnd };
  }

  goTo(tab: Tab): void {
    this.notices.dropInformation();
    this.tab.value = tab;
  }

  /** With null, it returns to the user's own network. */
  openCourse(course: Course | null): void {
    batch(() => {
      this.course.value = course;
      this.presented.value = null;
      this.dialog.value = null;
      this.notices.dropInformation();
    });
  }
}
