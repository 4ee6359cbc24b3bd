import type { JobOptions } from '../engine/bridge';
import type { Doc } from '../model/document';
import { Crowds } from './crowds';
import { Editor } from './editor';
import type { Notices } from './notices';
import { Pointing } from './pointing';
import { Search } from './search';
import { Stage } from './stage';
import { Task } from './task';
import { Tools } from './tools';
import type { Workers } from './workers';

/** One network on screen: its document, its answers and its picture. The user has one, and so has each lesson's part. */
export class Workspace {
  readonly workers: Workers;
  readonly notices: Notices;
  readonly editor: Editor;
  readonly crowds: Crowds;
  readonly search: Search;
  readonly stage: Stage;
  readonly tools: Tools;
  readonly pointing = new Pointing();
  /** Reading and laying out. */
  readonly loading = new Task();
  readonly #stops: (() => void)[];

  constructor(doc: Doc, { workers, notices }: Pick<Workspace, 'workers' | 'notices'>) {
    this.workers = workers;
    this.notices = notices;
    this.editor = new Editor(doc, notices);
    this.crowds = new Crowds(this.editor, workers.quick);
    this.search = new Search(this.editor.graph, workers.slow);
    this.stage = new Stage(this.editor, this.crowds);
    this.tools = new Tools(this.editor, this.stage, notices);
    this.#stops = [...this.crowds.follow(this.editor.network), this.search.follow()];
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
