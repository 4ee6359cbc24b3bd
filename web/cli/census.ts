// From a stream of graph6 or sparse6 to a stream of answers. More input is read only after earlier answers are consumed.

import type { CensusSettings } from '../engine/census-types';
import { GraphBatch } from '../formats/graph6/graph-batch';
import { graphLines } from '../formats/graph6/read-graph6';
import { lineAt } from '../formats/text/text-lines';
import { verbatim } from '../i18n/translate';
import type { CompactAnalysis } from '../library/analyze';
import { client } from '../library/ask';
import { InputError } from '../model/errors';
import { LIMITS } from '../model/limits';
import type { Network } from '../model/network';
import { note } from './output';

export type CensusRow = CompactAnalysis & { graph6: string };

/** The stream in pieces of whole lines, each with the number of its first line. */
async function* wholeLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<[string, number]> {
  const decoder = new TextDecoder();
  let [unfinished, number] = ['', 1];
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) {
      yield [unfinished + text.slice(0, end), number];
      [unfinished, number] = ['', number + lineAt(text, end) - 1];
    }
    unfinished += text.slice(end);
    if (unfinished.length > LIMITS.bytes)
      throw new InputError(verbatim(`It is over the limit of ${LIMITS.bytes / 1e6} MB.`), number);
  }
  yield [unfinished + decoder.decode(), number];
}

/** Empties the batch. */
async function* answersTo(batch: GraphBatch, settings: CensusSettings, numbered: Network): AsyncGenerator<CensusRow[]> {
  for (let first = batch.firstLine; first; first = batch.firstLine) {
    const { number } = first;
    const analyses = await client()('analyzeEach', { ...settings, graphs: batch.packed }).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(error.reason, number) : error;
    });
    const lines = batch.take(analyses.length);
    yield analyses.map((analysis, at) =>
      Object.assign(analysis, { names: numbered.names, graph6: lines[at]?.content ?? '' }),
    );
  }
}

/** The answers in the order of the graphs, some at a time. Those before a bad line come before its InputError. */
export async function* census(
  chunks: AsyncIterable<Uint8Array>,
  settings: CensusSettings,
): AsyncGenerator<CensusRow[]> {
  const numbered = { names: Array.from({ length: LIMITS.nodes }, (_, node) => String(node)), edges: [] };
  const batch = new GraphBatch();
  for await (const [text, firstNumber] of wholeLines(chunks)) {
    for (const line of graphLines(text, firstNumber)) {
      try {
        batch.add(line);
      } catch (error) {
        yield* answersTo(batch, settings, numbered);
        throw error;
      }
      if (batch.isFull) yield* answersTo(batch, settings, numbered);
    }
    // The next input may take a long time to arrive, so answer the graphs that are already here.
    yield* answersTo(batch, settings, numbered);
  }
  if (batch.hasDirected) note('The direction of links was ignored.');
}
