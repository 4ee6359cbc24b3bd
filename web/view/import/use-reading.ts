import { laidOut } from '../../examples/laid-out';
import type { ReadRequest, Review } from '../../formats/review';
import type { Doc } from '../../model/document';
import { requireTwoNodes } from '../../model/network';
import { type Job, useJob } from '../controls/hooks';

/** A larger network cannot be read in a small picture, and its layout would delay the preview. */
const MOST_DRAWN = { people: 60, links: 300 };

export interface Previewed {
  readonly reading: Review;
  /** For the picture, if there is one. */
  readonly doc?: Doc | undefined;
}

/** Reads the input for a preview, without opening it. */
export function useReading(request: ReadRequest | null): Job<Previewed> {
  return useJob(
    request &&
      (async (ask): Promise<Previewed> => {
        const reading = await ask('read', request);
        if ('refusal' in reading) return { reading };
        const { network, saved } = reading;
        if (!saved) requireTwoNodes(network);
        const isDrawn = network.names.length <= MOST_DRAWN.people && network.edges.length <= MOST_DRAWN.links;
        return { reading, doc: isDrawn ? await laidOut(ask, '', network) : undefined };
      }),
    [request],
    'files',
  );
}

export const hasDoubts = ({ reading }: Previewed): boolean => !('refusal' in reading) && reading.doubts.length > 0;
