// Messages that several readers share.
import { msg, plural } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';

const LONGEST_EXCERPT = 40;

/** A piece of the input in quotation marks, made short enough for a one-line message. */
export function excerpt(input: string): Message {
  const text = input.slice(0, LONGEST_EXCERPT).replace(/\s+/g, ' ') + (input.length > LONGEST_EXCERPT ? '…' : '');
  return msg`“${text}”`;
}

/** "A, B, C" as one message. There must be at least one item. */
export function commaList(items: readonly Message[]): Message {
  return items.reduce((earlierItems, item) => msg`${earlierItems}, ${item}`);
}

/** "A; B; C" as one message. There must be at least one item. */
export function semicolonList(items: readonly Message[]): Message {
  return items.reduce((earlierItems, item) => msg`${earlierItems}; ${item}`);
}

/** The note for a file that holds several graphs. */
export function noteOnFirstGraph(count: number): Message | false {
  return count > 1 && msg`only the first of ${plural(count, { one: '# graph', other: '# graphs' })} read`;
}

export function unclosedQuote(line: number): InputError {
  return new InputError(msg`A quote is opened and not closed.`, line);
}

export function nestedTooDeep(line: number): InputError {
  return new InputError(msg`The data is nested more than ${{ limit: LIMITS.nesting }} deep.`, line);
}

export function tooManyItems(line: number): InputError {
  return new InputError(
    msg`The input is over the limit of ${plural({ limit: LIMITS.items }, { one: '# list or pair', other: '# lists or pairs' })}.`,
    line,
  );
}
