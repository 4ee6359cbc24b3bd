// The family table for graphs that were pasted as lines of graph6.

import { msg, plural } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { addGraph, graphLines } from '../formats/graph6/read-graph6';
import { NetworkBuilder } from '../formats/network/network-builder';
import type { Line } from '../formats/text/text-lines';
import { InputError } from '../model/errors';
import type { Network } from '../model/network';
import { type FamilyTable, MOST_PEOPLE, type SolvedRow, solvedRow, withRefusal } from './family-table';

export const MOST_PASTED = 200;

export interface PastedGraphs {
  /** The first `MOST_PASTED` graphs. */
  readonly lines: readonly Line[];
  readonly count: number;
}

export function pastedGraphs(text: string): PastedGraphs {
  const lines: Line[] = [];
  let count = 0;
  for (const line of graphLines(text)) if (++count <= MOST_PASTED) lines.push(line);
  return { lines, count };
}

export function pastedNetwork(content: string): Network {
  const builder = new NetworkBuilder();
  addGraph({ content, number: 1, start: 0 }, builder);
  return builder.finish().network;
}

/** Like `growingTable`. A line that cannot be used is noted, and the others are still solved. */
export async function* pastedTable(
  ask: EngineClient,
  { lines }: PastedGraphs,
  timeLimit: number,
  known = new Map<string, SolvedRow>(),
): AsyncGenerator<FamilyTable> {
  let table: FamilyTable = { rows: [] };
  for (const { content: code, number } of lines) {
    try {
      const row = await solvedRow(ask, code, () => pastedNetwork(code), timeLimit, known);
      if (!row)
        throw new InputError(
          msg`A graph in the table can have at most ${plural({ limit: MOST_PEOPLE }, { one: '# person', other: '# people' })}.`,
        );
      table = { ...table, rows: [...table.rows, { code, parameters: [number], ...row }] };
    } catch (error) {
      table = withRefusal(table, number, error);
    }
    yield table;
  }
}
