// Checks data from files, links and storage with Valibot, and says what is wrong with it.
import { msg } from '@lingui/core/macro';
import * as v from 'valibot';
import type { Message } from '../i18n/translate';
import { InputError } from './errors';

export const wholeNumber = (least = 0, most = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

export const textUpTo = (longest: number) => v.pipe(v.string(), v.maxLength(longest));

/** The start of a text that `textUpTo` accepts. It does not end in half of a character such as an emoji. */
export const textWithin = (text: string, longest: number): string =>
  text.length > longest ? text.slice(0, longest).replace(/[\ud800-\udbff]$/, '') : text;

export const listUpTo = <Item extends v.GenericSchema>(most: number, item: Item) =>
  v.pipe(v.array(item), v.maxLength(most));

/** For a rule that spans several fields. `fault` is a whole sentence. */
export function check(holds: boolean, fault: Message): asserts holds {
  if (!holds) throw new InputError(msg`This Antidim document is damaged. ${fault}`);
}

/** A text or a list that is longer than its limit. */
export interface Excess {
  readonly path: readonly unknown[];
  readonly size: number;
  readonly limit: number;
}

/** Throws InputError, which names the first field that does not fit the schema. `tooLarge` can word an excess more plainly. */
export function validated<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  tooLarge?: (excess: Excess) => Message | undefined,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  check(field !== null, msg`Its content has the wrong form.`);
  const limit = Number(issue.requirement);
  // A document that is only too large is not damaged.
  if (issue.type === 'max_length') {
    const excess = { path: issue.path?.map(({ key }) => key) ?? [], size: Number(issue.received), limit };
    throw new InputError(
      tooLarge?.(excess) ?? msg`This Antidim document is too large. “${field}” is longer than the limit of ${limit}.`,
    );
  }
  check(issue.input !== undefined, msg`“${field}” is missing.`);
  check(issue.type !== 'min_value' && issue.type !== 'max_value', msg`“${field}” is out of range.`);
  check(false, msg`“${field}” has a value that is not allowed.`);
}

/** The JSON of a whole document of this format, and of a version up to `newest`. Its other fields are not checked yet. */
export function parseVersioned(
  json: string,
  format: string,
  newest: number,
): { version: number; [field: string]: unknown } {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    check(false, msg`It is cut short, or it is not JSON.`);
  }
  const fields = validated(v.looseObject({ format: v.literal(format), version: wholeNumber(1) }), parsed);
  const { version } = fields;
  if (version > newest)
    throw new InputError(
      msg`This document is from a newer Antidim (format version ${version}). Reload or update Antidim to open it.`,
    );
  return fields;
}

/** For small records that the page can do without. Undefined if the text is missing or does not fit. */
export function parseOrUndefined<Schema extends v.GenericSchema>(
  schema: Schema,
  json: string | null | undefined,
): v.InferOutput<Schema> | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema as v.GenericSchema), json);
  return result.success ? result.output : undefined;
}
