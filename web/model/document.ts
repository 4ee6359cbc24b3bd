import { LIMITS } from './limits';
import type { Edge, Knowledge, Network, Point } from './network';

export const PROBLEMS = ['anonymity', 'max', 'at-least', 'exactly'] as const;

/** The problem that is chosen on the Solve tab. */
export interface Question {
  readonly problem: (typeof PROBLEMS)[number];
  readonly k: number;
  readonly l: number;
}

/** What a version 1 exercise asks for, with as few attackers as possible. */
export type Goal =
  | { readonly kind: 'single-out'; readonly victim: number }
  | { readonly kind: 'exactly' | 'at-least'; readonly k: number };

/** The user's work. Never changed in place, so comparing objects shows whether an answer is still current. */
export interface Doc {
  readonly title: string;
  readonly network: Network;
  /** One for each node, or null for a network that is too large to draw. */
  readonly positions: readonly Point[] | null;
  /** In the order of the table's distances. */
  readonly attackers: readonly number[];
  readonly knowledge: Knowledge;
  readonly question: Question;
  /** The links that a defence has added. They are false data, and stay marked. */
  readonly added?: readonly Edge[] | undefined;
}

/** What a file, a link or the autosave holds. */
export interface Saved {
  readonly doc: Doc;
  readonly exercise?: Goal | undefined;
}

/** The length of a typical edge in `Doc.positions`. */
export const EDGE_LENGTH = 100;

export function newDoc(title: string, network: Network, positions: readonly Point[] | null): Doc {
  return {
    title,
    network,
    positions,
    attackers: [],
    knowledge: 'distance',
    question: { problem: 'anonymity', k: 2, l: 1 },
  };
}

export const EMPTY_DOC = newDoc('Untitled', { names: [], edges: [] }, []);

export function isDrawable(network: Network): boolean {
  return network.names.length <= LIMITS.drawnNodes && network.edges.length <= LIMITS.drawnEdges;
}
