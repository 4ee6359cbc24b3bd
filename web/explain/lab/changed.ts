// A network after links were added and removed.
import type { Doc } from '../../model/document';
import { addFalseLinks, removeLink } from '../../model/edits';
import { type Edge, hasEdge } from '../../model/network';

/** Each pair in `flips` gains its link, or loses it. */
export function withFlips(doc: Doc, flips: readonly Edge[]): Doc {
  const isLink = (pair: Edge): boolean => hasEdge(doc.network, pair);
  return addFalseLinks(
    flips.filter(isLink).reduce(removeLink, doc),
    flips.filter((pair) => !isLink(pair)),
  );
}
