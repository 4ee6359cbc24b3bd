// A table of all k can hold n sets of about n attackers each. So its sets leave the engine as bits, and a list is made
// only for a set that is used.
import type { Answer } from '../model/results';

const WORD_BITS = 32;

export interface PackedAnswer extends Omit<Answer, 'attackers'> {
  /** Node v is bit v % 32 of word v / 32. Answers with the same set may share this array. */
  readonly attackerBits: Uint32Array | readonly number[];
}

/** The answer for k is at k - 1. */
export interface PackedAnalysis {
  readonly atLeast: readonly PackedAnswer[];
  /** Empty if only `atLeast` was asked for. */
  readonly exactly: readonly PackedAnswer[];
}

/** The first `most` attackers, in rising order. */
export function attackersOf({ attackerBits }: PackedAnswer, most = Infinity): number[] {
  const nodes: number[] = [];
  for (let index = 0; index < attackerBits.length && nodes.length < most; index++) {
    // `word & -word` is the lowest bit, and `word & (word - 1)` removes it.
    for (let word = attackerBits[index] ?? 0; word !== 0 && nodes.length < most; word &= word - 1) {
      nodes.push(WORD_BITS * index + WORD_BITS - 1 - Math.clz32(word & -word));
    }
  }
  return nodes;
}

const lists = new WeakMap<PackedAnswer['attackerBits'], readonly number[]>();

/** The list of attackers is made when it is first read. */
export function unpackAnswer(packed: PackedAnswer): Answer {
  const { attackerBits, ...rest } = packed;
  return {
    ...rest,
    get attackers() {
      const list = lists.get(attackerBits) ?? attackersOf(packed);
      lists.set(attackerBits, list);
      return list;
    },
  };
}

/** Call this in the thread that uses the result: sending an unpacked answer to another thread would make its list. */
export function unpackResult(job: string, result: unknown): unknown {
  if (job === 'atLeast') return (result as PackedAnswer[]).map(unpackAnswer);
  if (job !== 'analyze') return result;
  const { atLeast, exactly } = result as PackedAnalysis;
  return { atLeast: atLeast.map(unpackAnswer), exactly: exactly.map(unpackAnswer) };
}
