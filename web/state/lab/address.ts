// What the address says about the release lab. docs/release-lab.md lists the fields.
import * as v from 'valibot';
import { type DefenceSettings, METHODS } from '../../engine/lab-types';
import { RISK_ROWS } from '../../explain/lab/attackers';
import type { Edge } from '../../model/network';

export const LAB_COLUMNS = ['original', 'release'] as const;
export type LabColumn = (typeof LAB_COLUMNS)[number];

export const LAB_RANGES = {
  k: { least: 2, most: 1000 },
  l: { least: 1, most: 1000 },
  epsilon: { least: 0, most: 50 },
  seed: { least: 0, most: 2 ** 32 - 1 },
} as const;

const orUnset = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);

const numberIn = ({ least, most }: { least: number; most: number }, form = /^\d+$/) =>
  orUnset(v.pipe(v.string(), v.regex(form), v.transform(Number), v.minValue(least), v.maxValue(most)));

/** A field is unset until the user chooses it, which keeps the address short. */
export const LabAddressSchema = v.object({
  defence: orUnset(v.picklist(METHODS)),
  k: numberIn(LAB_RANGES.k),
  l: numberIn(LAB_RANGES.l),
  epsilon: numberIn(LAB_RANGES.epsilon, /^\d+(\.\d+)?(e-\d+)?$/),
  seed: numberIn(LAB_RANGES.seed),
  row: orUnset(v.picklist(RISK_ROWS)),
  column: orUnset(v.picklist(LAB_COLUMNS)),
});
export type LabAddress = Readonly<v.InferOutput<typeof LabAddressSchema>>;

/** Noise has no seed unless one is given, because only secret noise is private. */
export function defenceAt(address: LabAddress, flips: readonly Edge[]): DefenceSettings | undefined {
  const { defence: method, k = 2, l = 1, epsilon = 4, seed } = address;
  if (method === undefined) return undefined;
  if (method === 'edits') return { method, flips };
  if (method === 'noise') return { method, epsilon, seed };
  return method === 'distances' ? { method, k, l, seed: seed ?? 1 } : { method, k, seed: seed ?? 1 };
}
