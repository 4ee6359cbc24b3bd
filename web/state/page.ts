import { computed, type Signal, signal } from '@preact/signals';
import * as v from 'valibot';
import type { FamilyRange, SolvedRow } from '../examples/family-table';
import type { PastedGraphs } from '../examples/pasted-table';
import { STUDY_GROUP } from '../examples/study-group';
import type { KeyValueStore } from '../storage/key-value-store';
import { migrate } from '../storage/migrations';
import type { TabState } from '../storage/tab-state';
import { Autosave } from './autosave';
import { Notices } from './notices';
import { Progress } from './progress';
import { Router } from './router';
import type { Workers } from './workers';
import { Workspace } from './workspace';

/** All the state of one open page. It is given its workers and storage, so that it also runs without a browser. */
export class Page {
  readonly workers: Workers;
  readonly store: KeyValueStore;
  readonly tabState: TabState;
  readonly router = new Router();
  readonly notices = new Notices();
  /** The user's own network. */
  readonly own: Workspace;
  readonly autosave: Autosave;
  readonly progress: Progress;
  /** The text in Paste. It outlives the dialog, so that a mistake in it can be fixed later. */
  readonly pasted = signal('');
  /** The family, or the pasted graphs, whose table was last shown. It outlives the dialog, so that one can look at a cell and come back. */
  readonly familyRange = signal<FamilyRange | PastedGraphs | null>(null);
  readonly familyRows = new Map<string, SolvedRow>();

  constructor(workers: Workers, store: KeyValueStore, tabState: TabState) {
    this.workers = workers;
    this.store = store;
    this.tabState = tabState;
    void migrate(store);
    this.own = new Workspace(STUDY_GROUP, this);
    this.autosave = new Autosave(this);
    this.progress = new Progress(store, this.notices);
    computed(() => this.router.screen.value.name).subscribe((name) => {
      // A notice would cover a part of a task's picture.
      if (name === 'lesson' || name === 'play') this.notices.dismiss();
      else this.notices.dropInformation();
    });
  }

  /** A deck that this tab has opened or made but not saved, as text. An address refers to it by its id. */
  tabFile(id: string): Signal<string | undefined> {
    return this.tabState.signal<string | undefined>(`file.${id}`, v.string(), undefined);
  }
}
