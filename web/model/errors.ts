import { msg } from '@lingui/core/macro';
import { inEnglish } from '../i18n/locale';
import { type Message, translate, verbatim } from '../i18n/translate';

/** An InputError as plain data, which can leave a worker. */
export interface Refusal {
  /** Its id is the error's code, and its values are the parameters. */
  readonly reason: Message;
  /** Counted from 1. */
  readonly line?: number | undefined;
}

export function describeRefusal({ reason, line }: Refusal): Message {
  return line === undefined ? reason : msg`Line ${{ line: String(line) }}: ${reason}`;
}

/** Input that cannot be used. `message` is always English, for the command and the library. The page uses `messageOf`. */
export class InputError extends Error implements Refusal {
  override readonly name = 'InputError';
  readonly reason: Message;
  readonly line: number | undefined;

  constructor(reason: Message, line?: number) {
    super(inEnglish(() => translate(describeRefusal({ reason, line }))));
    this.reason = reason;
    this.line = line;
  }
}

/** A failure that the input did not cause, such as a worker that crashed. `message` is always English. */
export class InternalError extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(inEnglish(() => translate(reason)));
    this.reason = reason;
  }
}

/** An error as a message, to be translated where it is shown. */
export function describeError(error: unknown): Message {
  if (error instanceof InputError) return describeRefusal(error);
  if (error instanceof InternalError) return error.reason;
  return verbatim(error instanceof Error ? error.message : String(error));
}

/** In the active locale. */
export const messageOf = (error: unknown): string => translate(describeError(error));

/** Undefined where the input is refused. */
export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
