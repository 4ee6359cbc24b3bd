// A family's table: its members by size, and for each the fewest attackers with μ = k.

import type { EngineClient } from '../engine/client';
import { toGraph } from '../engine/types';
import type { Message } from '../i18n/translate';
import { InputError } from '../model/errors';
import type { Network } from '../model/network';
import { type Answer, isProved } from '../model/results';
import { FAMILIES, type Family, type FamilyName, generatedNetwork } from './families';

export const MOST_ROWS = 40;
/** A network of n people can need n − 1 columns. */
export const MOST_PEOPLE = 256;
const LONGEST_CODE_SHOWN = 14;

/** Which members of a family are wanted. */
export interface FamilyRange {
  readonly family: FamilyName;
  /** All parameters. Those that grow are replaced by each size in turn. */
  readonly parameters: readonly number[];
  /** Places in `parameters`. */
  readonly growing: readonly number[];
  readonly from: number;
  readonly to: number;
}

export interface FamilyRow {
  /** For a pasted graph, its line of graph6. Its only parameter is then the number of that line. */
  readonly code?: string;
  readonly parameters: readonly number[];
  readonly people: number;
  /** The answer for k is at k − 1. */
  readonly exactly: readonly Answer[];
  /** The seconds that the search was allowed. */
  readonly timeLimit: number;
}

export type SolvedRow = Omit<FamilyRow, 'code' | 'parameters'>;

export interface FamilyTable {
  /** Left out for pasted graphs, whose sizes are the numbers of their lines. */
  readonly family?: FamilyName | undefined;
  readonly rows: readonly FamilyRow[];
  /** The sizes for which the family has no member, with the cause for the first of them. */
  readonly refused?: { readonly sizes: readonly number[]; readonly cause: Message };
  /** The size at which the members come to have more than `MOST_PEOPLE`. */
  readonly tooLargeFrom?: number;
}

const NO_SET: Answer = { status: 'none', size: null, lowerBound: null, attackers: [], mu: null };

/** A table is for guessing a formula, so random families have none. */
export function hasTable(name: FamilyName): boolean {
  const { parameters, seeded }: Family = FAMILIES[name];
  return parameters.length > 0 && !seeded;
}

export function firstRange(
  family: FamilyName,
  parameters: readonly number[],
  growing: readonly number[] = [0],
): FamilyRange {
  const described: Family = FAMILIES[family];
  const [from, to] = described.parameters[growing[0] ?? 0]?.sizes ?? [1, 10];
  return { family, parameters, growing, from, to };
}

/** From 1 to the largest k_opt. */
export function columnsOf({ rows }: FamilyTable): number[] {
  return Array.from({ length: Math.max(0, ...rows.map(({ exactly }) => exactly.length)) }, (_, index) => index + 1);
}

/** Past a row's k_opt it is proved that there is no set. */
export function answerAt({ exactly }: FamilyRow, k: number): Answer {
  return exactly[k - 1] ?? NO_SET;
}

/** "4 × 6" for rows and columns, and otherwise "8, 2" or "7". A pasted graph is named by its graph6. */
export function sizeName(family: FamilyName | undefined, { parameters, code = '' }: FamilyRow): string {
  if (!family) return code.length > LONGEST_CODE_SHOWN ? `${code.slice(0, LONGEST_CODE_SHOWN - 3)}...` : code;
  const { isProduct }: Family = FAMILIES[family];
  return parameters.join(isProduct ? ' × ' : ', ');
}

/** Takes the row from `known` if more time cannot improve it. Undefined for a network that is too large. */
export async function solvedRow(
  ask: EngineClient,
  key: string,
  make: () => Network | Promise<Network>,
  timeLimit: number,
  known: Map<string, SolvedRow>,
): Promise<SolvedRow | undefined> {
  const earlier = known.get(key);
  if (earlier && (earlier.timeLimit >= timeLimit || earlier.exactly.every(isProved))) return earlier;
  const network = await make();
  const people = network.names.length;
  if (people > MOST_PEOPLE) return undefined;
  const { exactly } = await ask('analyze', { graph: toGraph(network), timeLimit });
  known.set(key, { people, exactly, timeLimit });
  return known.get(key);
}

/** Notes that `size` has no row. An error that is not about the input is thrown again. */
export function withRefusal(table: FamilyTable, size: number, error: unknown): FamilyTable {
  if (!(error instanceof InputError)) throw error;
  const { sizes = [], cause = error.reason } = table.refused ?? {};
  return { ...table, refused: { sizes: [...sizes, size], cause } };
}

/** Yields the table each time it has grown. `timeLimit` is for each row, and `known` keeps rows for later tables. */
export async function* growingTable(
  ask: EngineClient,
  familyRange: FamilyRange,
  timeLimit: number,
  known = new Map<string, SolvedRow>(),
): AsyncGenerator<FamilyTable> {
  let table: FamilyTable = { family: familyRange.family, rows: [] };
  for (let size = familyRange.from; size <= familyRange.to && table.tooLargeFrom === undefined; size++) {
    const parameters = familyRange.parameters.map((fixed, place) =>
      familyRange.growing.includes(place) ? size : fixed,
    );
    const make = (): Promise<Network> => generatedNetwork(ask, familyRange.family, parameters);
    try {
      const row = await solvedRow(ask, `${familyRange.family} ${parameters}`, make, timeLimit, known);
      table = row ? { ...table, rows: [...table.rows, { parameters, ...row }] } : { ...table, tooLargeFrom: size };
    } catch (error) {
      table = withRefusal(table, size, error);
    }
    yield table;
  }
}
