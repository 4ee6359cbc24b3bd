import type { Message } from '../../i18n/translate';
import type { FormatName } from '../format-names';
import type { Preview } from '../table/roles';
import type { NetworkBuilder } from './network-builder';

/** One item of a reading's summary. It has a `kind` if some code must recognise it. */
export type Remark = Message & { readonly kind?: 'skipped' | 'columns' | 'lookalikes' | 'one-way' };

/** False or undefined where there is nothing to say. */
export type Note = Remark | false | undefined;

export const ofKind = (kind: Remark['kind'], message: Message): Remark => ({ ...message, kind });

/** How a reader understood its text. */
export interface Interpretation {
  /** Asking for this format gives the same network again. */
  readonly format: FormatName;
  /** The name of the format, which opens the summary. By default, the format's label. */
  readonly description?: Message;
  /** What the first row of a table holds, if the summary should mention it. */
  readonly firstRow?: 'header' | 'counts' | undefined;
  /** What was guessed or left out. */
  readonly notes?: readonly Note[];
  /** Sentences that say why this reading may be wrong. */
  readonly doubts?: readonly Note[];
  readonly alternatives?: readonly FormatName[];
  readonly table?: Preview;
}

/** Puts the nodes and links of `text`, whose lines end in "\n", into `builder`, or throws an InputError. */
export type Reader = (text: string, builder: NetworkBuilder) => Interpretation;
