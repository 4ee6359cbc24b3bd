import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import type { Interpretation } from '../network/reader';

export type Scalar = string | number | boolean | null;

export interface Sequence {
  readonly kind: 'list' | 'tuple' | 'set';
  readonly items: Value[];
  readonly line: number;
}

/** Keys are values, as Python allows tuples there. */
export interface Mapping {
  readonly kind: 'mapping';
  readonly keys: Value[];
  readonly values: Value[];
  readonly line: number;
}

export type Value = Scalar | Sequence | Mapping;

/** How a value holds its network. */
export interface Finding extends Pick<Interpretation, 'notes' | 'alternatives'> {
  /** Such as "list of pairs". */
  readonly structure: Message;
}

export const isScalar = (value: Value | undefined): value is Scalar => value === null || typeof value !== 'object';
export const isMapping = (value: Value | undefined): value is Mapping => !isScalar(value) && value?.kind === 'mapping';
export const isSequence = (value: Value | undefined): value is Sequence => !isScalar(value) && !isMapping(value);
export const isIndexBelow = (count: number) => (value: Value) =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < count;

/** The value of the first of `keys` that is there, in whatever case it is written. */
export function field(value: Value | undefined, ...keys: string[]): Value | undefined {
  if (!isMapping(value)) return undefined;
  for (const key of keys) {
    let index = value.keys.indexOf(key);
    if (index < 0) index = value.keys.findIndex((other) => typeof other === 'string' && other.toLowerCase() === key);
    if (index >= 0) return value.values[index];
  }
  return undefined;
}

export function lineOf(value: Value | undefined, otherwise: number): number {
  return isScalar(value) || value === undefined ? otherwise : value.line;
}

/** The name of the node that `value` stands for. NetworkX names the nodes of a grid by tuples. */
export function nameFrom(value: Value | undefined, line: number): string {
  if (isSequence(value)) return `(${value.items.map((item) => nameFrom(item, line)).join(', ')})`;
  if (value !== null && value !== undefined && isScalar(value)) return String(value);
  if (isMapping(value)) throw new InputError(msg`Expected the name of a node, found an object.`, value.line);
  throw new InputError(msg`Expected the name of a node, found nothing.`, line);
}

export function listOf(items: Value[], line: number): Sequence {
  return { kind: 'list', items, line };
}
