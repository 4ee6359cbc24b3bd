import { take } from '../cells';
import type { Lines } from './lines';

/** What the comments at the top of a SNAP, KONECT or similar file say about it. */
export interface Preamble {
  readonly collection: 'SNAP' | 'KONECT' | undefined;
  readonly isDirected: boolean;
  /** Each column numbers its nodes from 1, so "1 1" joins two different nodes. */
  readonly isBipartite: boolean;
  readonly announcedLinks: number | undefined;
  /** The words of the last comment, which may name the columns. */
  readonly header: readonly string[];
}

export function readPreamble(lines: Lines): Preamble {
  const comments = take(lines.openingComments(), 200).map((comment) => comment.slice(0, 500));
  const konect = /^%\s*(sym|asym|bip)\b/.exec(comments[0] ?? '')?.[1];
  const konectSize = konect && /^%\s*(\d+)\s+\d+\s+\d+$/.exec(comments[1] ?? '')?.[1];
  const snapSize = /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/m.exec(comments.join('\n'))?.[1];
  const size = konectSize ?? snapSize;
  return {
    collection: konect ? 'KONECT' : snapSize ? 'SNAP' : undefined,
    isDirected: konect === 'asym' || comments.some((comment) => /^#\s*directed\b/i.test(comment)),
    isBipartite: konect === 'bip',
    announcedLinks: size === undefined ? undefined : Number(size),
    header: (comments.at(-1) ?? '').split(/^[#%/]+|[\s,;|]+/).filter(Boolean),
  };
}
