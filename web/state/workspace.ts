import { signal } from '@preact/signals';
import type { JobOptions } from '../jobs/bridge';
import type { Doc } from '../model/document';
import { Editor } from './editor';
import { GraphViewState } from './graph-view-state';
import { HoverState } from './hover-state';
import type { OpenTable, Source } from './importing';
import type { Notices } from './notices';
import { Planting } from './planting';
import { Search } from './search';
import { Task } from './task';
import { Tools } from './tools';
import type { Workers } from './workers';

/** One network on screen: its document, its answers and its picture. The user has one, and so has each lesson's part. */
export class Workspace {
  readonly workers: Workers;
  readonly notices: Notices;
  readonly editor: Editor;
  readonly search: Search;
  readonly graphView: GraphViewState;
  readonly tools: Tools;
  readonly hover: HoverState;
  readonly planting: Planting;
  /** Reading and laying out. */
  readonly loading = new Task();
  /** A file whose reading the user is checking. */
  readonly checkedSource = signal<Source | null>(null);
  /** A table whose columns the user is checking. */
  readonly table = signal<OpenTable | null>(null);
  readonly #stops: (() => void)[];

  constructor(doc: Doc, { workers, notices }: Pick<Workspace, 'workers' | 'notices'>) {
    this.workers = workers;
    this.notices = notices;
    this.editor = new Editor(doc, notices);
    this.search = new Search(this.editor.graph, workers.slow);
    this.graphView = new GraphViewState(this.editor, workers.quick);
    this.hover = new HoverState(this.graphView, workers.quick);
    this.planting = new Planting(this.editor, workers.side);
    this.tools = new Tools(this.editor, this.graphView, this.hover, notices);
    this.#stops = [
      ...this.graphView.crowds.follow(),
      ...this.hover.follow(),
      this.planting.follow(),
      this.search.follow(),
    ];
  }

  /** Runs `work` as the one loading task, and reports its failure. */
  async load(work: (options: JobOptions) => Promise<void>): Promise<boolean> {
    const finished = await this.loading.start(work);
    if (this.loading.error.peek()) this.notices.complain(this.loading.error.peek());
    return finished;
  }

  /** Ends its work in the workers. */
  close(): void {
    for (const stop of this.#stops) stop();
  }
}
