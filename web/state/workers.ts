import type { Bridge } from '../jobs/bridge';

/** Something that runs the engine's jobs, one at a time. */
export type Runner = Pick<Bridge, 'run' | 'client'>;

export interface Workers {
  /** For what follows a click or a key. */
  readonly quick: Runner;
  /** For the search over all k, so that the picture keeps answering while it runs. */
  readonly slow: Runner;
  /** For a panel's other questions, which should not wait for that search. */
  readonly side: Runner;
  /** For the release lab's searches and trials, so that its counts can follow each change of a link. */
  readonly lab: Runner;
  /** For reading, writing and laying out. */
  readonly files: Runner;
}
