import type { Doc } from '../model/document';
import { linkedTo } from '../model/network';
import { everybody } from '../slides/questions/kind';

/** Each person's number of links, by node. */
export const friendCounts = (doc: Doc): number[] => everybody(doc).map((node) => linkedTo(doc.network, node).length);
