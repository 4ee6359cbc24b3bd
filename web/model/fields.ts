// Checks for JSON that comes from files, links and storage.

import { formatNumber } from '../i18n/numbers';
import { InputError } from './errors';

export type Fields = Readonly<Record<string, unknown>>;

export function check(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new InputError(`This Antidim document is damaged: ${fault}.`);
}

export function fieldsOf(value: unknown, name: string): Fields {
  check(typeof value === 'object' && value !== null && !Array.isArray(value), `${name} is not an object`);
  return value as Fields;
}

export function list(value: unknown, name: string, most = Number.MAX_SAFE_INTEGER): readonly unknown[] {
  check(Array.isArray(value), `“${name}” is not a list`);
  check(value.length <= most, `“${name}” has more than ${formatNumber(most)} entries`);
  return value;
}

export function whole(value: unknown, name: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  check(
    typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
    `${name} is out of range`,
  );
  return value;
}

export function text(value: unknown, name: string, longest = Number.MAX_SAFE_INTEGER): string {
  check(typeof value === 'string', `${name} is not text`);
  check(value.length <= longest, `${name} has more than ${formatNumber(longest)} characters`);
  return value;
}

export function flag(value: unknown, name: string): boolean {
  check(typeof value === 'boolean', `“${name}” is neither true nor false`);
  return value;
}

export function choice<Choice extends string>(value: unknown, name: string, choices: readonly Choice[]): Choice {
  const found = choices.find((candidate) => candidate === value);
  check(found !== undefined, `“${name}” is none of ${choices.join(', ')}`);
  return found;
}

/** The fields of a whole document of this format, and of a version up to `newest`. */
export function versioned(json: string, format: string, newest: number): Fields {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    check(false, 'it is cut short or is not JSON');
  }
  const fields = fieldsOf(parsed, 'its content');
  choice(fields.format, 'format', [format]);
  const version = whole(fields.version, 'the version', 1);
  if (version > newest) {
    throw new InputError(
      `This document is from a newer Antidim (format version ${version}). Reload or update Antidim to open it.`,
    );
  }
  return fields;
}
