import type { FormatName } from '../format-names';
import type { Preview } from '../table/roles';
import type { NetworkBuilder } from './network-builder';

/** A remark for the summary, unless it is false or missing. */
export type Note = string | false | undefined;

/** How a reader understood its text. */
export interface Interpretation {
  /** Asking for this format gives the same network again. */
  readonly format: FormatName;
  /** Opens the summary: "CSV with a header". By default, the format's label. */
  readonly description?: string;
  /** What was guessed or left out. */
  readonly notes?: readonly Note[];
  readonly alternatives?: readonly FormatName[];
  readonly table?: Preview;
}

/** Puts the nodes and links of `text`, whose lines end in "\n", into `builder`, or throws an InputError. */
export type Reader = (text: string, builder: NetworkBuilder) => Interpretation;

/** One way to read a given text. */
export type Candidate = (builder: NetworkBuilder) => Interpretation;
