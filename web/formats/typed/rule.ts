import type { Remark } from '../network/reader';

export interface TypedLine {
  readonly text: string;
  /** The line of the input that it came from, counted from 1. */
  readonly number: number;
}

export interface Log {
  readonly notes: Remark[];
  readonly doubts: Remark[];
}

/** One step of cleaning. It sees all lines at once, since one line alone seldom shows what its marks mean. */
export type Rule = (lines: readonly TypedLine[], log: Log) => readonly TypedLine[];

/** Replaces each line by one or several. Quotes say exactly where names end, so a line that has them stays. */
export function rewrite(lines: readonly TypedLine[], change: (text: string) => string | string[]): TypedLine[] {
  return lines.flatMap(({ text, number }) =>
    [text.includes('"') ? text : change(text)].flat().map((changed) => ({ text: changed, number })),
  );
}

export const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{M}\d_]+/gu) ?? [];

export const isMost = (lines: readonly TypedLine[], test: (text: string) => unknown): boolean =>
  lines.filter(({ text }) => test(text)).length * 2 > lines.length;

/** Splits at a pattern, and drops the empty parts. */
export const itemsIn = (text: string, between = /[,;]/): string[] =>
  text.split(between).flatMap((item) => item.trim() || []);
