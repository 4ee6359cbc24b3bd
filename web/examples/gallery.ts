import type { EngineClient } from '../engine/client';
import { type Doc, newDoc } from '../model/document';
import type { Edge } from '../model/network';
import { laidOut } from './laid-out';
import { FLORENTINE, KARATE, KITE, LES_MISERABLES } from './real-networks';
import { STUDY_GROUP } from './study-group';

export interface Example {
  readonly title: string;
  readonly credit: string;
  readonly build: (ask: EngineClient) => Promise<Doc>;
}

function placed(
  title: string,
  names: readonly string[],
  edges: readonly Edge[],
  places: readonly Edge[],
): Example['build'] {
  return async () =>
    newDoc(
      title,
      { names, edges },
      places.map(([x, y]) => ({ x, y })),
    );
}

export const EXAMPLES = {
  study: { title: 'Study group', credit: 'Made up', build: async () => STUDY_GROUP },
  paper: {
    title: 'The paper’s example',
    credit: 'Chatterjee et al.',
    build: placed(
      'The paper’s example',
      ['v1', 'v2', 'v3', 'v4', 'v5'],
      [
        [0, 1],
        [1, 3],
        [2, 3],
        [2, 4],
        [3, 4],
      ],
      [
        [0, 0],
        [120, 0],
        [350, -70],
        [240, 0],
        [350, 70],
      ],
    ),
  },
  kite: {
    title: 'Kite',
    credit: 'Krackhardt, 1990',
    build: placed('Kite', KITE.names, KITE.edges, [
      [0, -70],
      [0, 70],
      [110, -150],
      [110, 0],
      [110, 150],
      [220, -70],
      [220, 70],
      [330, 0],
      [440, 0],
      [550, 0],
    ]),
  },
  florence: {
    title: 'Florentine families',
    credit: 'Breiger and Pattison, 1986',
    build: (ask) => laidOut(ask, 'Florentine families', FLORENTINE),
  },
  karate: { title: 'Karate club', credit: 'Zachary, 1977', build: (ask) => laidOut(ask, 'Karate club', KARATE) },
  miserables: {
    title: 'Les Misérables',
    credit: 'Knuth, 1993',
    build: (ask) => laidOut(ask, 'Les Misérables', LES_MISERABLES),
  },
} as const satisfies Record<string, Example>;
