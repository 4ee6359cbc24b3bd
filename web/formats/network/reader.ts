import type { FormatName } from '../format-names';
import type { Grid } from '../table/roles';
import type { NetworkBuilder } from './network-builder';

/** How a reader understood its text. */
export interface Interpretation {
  /** Asking for this format gives the same network again. */
  readonly format: FormatName;
  /** Opens the summary: "CSV with a header". */
  readonly description: string;
  /** What was guessed or left out. */
  readonly notes: readonly string[];
  readonly alternatives: readonly FormatName[];
  /** For a table. */
  readonly grid?: Grid;
}

/** Puts the nodes and links of `text`, whose lines end in "\n", into `builder`, or throws an InputError. */
export type Reader = (text: string, builder: NetworkBuilder) => Interpretation;
