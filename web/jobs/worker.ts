// The worker with every job. The page loads it after the first screen, which needs only engine-worker.ts.
import { type Cell, type JudgeRequest, judgeReplies } from '../decks/marking';
import type { Engine } from '../engine/operations';
import { unpackResult } from '../engine/packed-answers';
import type { LinkJobs } from '../formats/packed/link';
import { packText, unpackText } from '../formats/packed/link';
import { type ReadRequest, type Review, review } from '../formats/review';
import { networkCsvForSpreadsheet, type WriteFormat, writeNetwork } from '../formats/write';
import type { Network } from '../model/network';
import type { JobClient } from './bridge';
import { serve } from './serve';

/** All that is too slow for the main thread. */
export interface Jobs extends Engine, LinkJobs {
  read(request: ReadRequest): Review;
  write(request: { network: Network; format: WriteFormat; language: string }): string;
  /** Marking runs beside the engine, because it asks tens of thousands of small questions. */
  judgeReplies(request: JudgeRequest): Promise<Cell[]>;
}

serve((engine) => {
  const askDirectly = (async (name: keyof Jobs, request: never) =>
    unpackResult(name, await jobs[name](request))) as JobClient;
  const otherJobs: Omit<Jobs, keyof Engine> = {
    read: review,
    write: ({ network, format, language }) =>
      format === 'csv' ? networkCsvForSpreadsheet(network, language) : writeNetwork(network, format),
    packText: ({ text, what }) => packText(text, what),
    unpackText: ({ packed }) => unpackText(packed),
    judgeReplies: (request) => judgeReplies(askDirectly, request),
  };
  const jobs = { ...engine, ...otherJobs };
  return jobs;
});
