import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { type Message, translate } from '../i18n/translate';
import { type Doc, newDoc } from '../model/document';
import type { Edge, Network } from '../model/network';
import { laidOut } from './laid-out';
import { FLORENTINE, KARATE, KITE, LES_MISERABLES } from './real-networks';
import { STUDY_GROUP, STUDY_GROUP_TITLE } from './study-group';

export interface Example {
  readonly title: Message;
  readonly credit: Message;
  readonly network: Network;
  /** The document's title is in the active locale. */
  readonly build: (ask: EngineClient) => Promise<Doc>;
}

/** Without `places`, the force layout places the people. */
function example(
  title: Message,
  credit: Message,
  network: Network,
  places?: readonly (readonly [x: number, y: number])[],
): Example {
  const positions = places?.map(([x, y]) => ({ x, y }));
  const build: Example['build'] = async (ask) =>
    positions ? newDoc(translate(title), network, positions) : laidOut(ask, translate(title), network);
  return { title, credit, network, build };
}

const PAPER_LINKS: Edge[] = [
  [0, 1],
  [1, 3],
  [2, 3],
  [2, 4],
  [3, 4],
];

export const EXAMPLES = {
  study: {
    title: STUDY_GROUP_TITLE,
    credit: msg`Made up`,
    network: STUDY_GROUP.network,
    build: async (_ask: EngineClient) => STUDY_GROUP,
  },
  paper: example(
    msg`The paper’s example`,
    msg`Chatterjee et al.`,
    { names: ['v1', 'v2', 'v3', 'v4', 'v5'], edges: PAPER_LINKS },
    [
      [0, 0],
      [120, 0],
      [350, -70],
      [240, 0],
      [350, 70],
    ],
  ),
  kite: example(msg`Kite`, msg`Krackhardt, 1990`, KITE, [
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
  florence: example(msg`Florentine families`, msg`Breiger and Pattison, 1986`, FLORENTINE),
  karate: example(msg`Karate club`, msg`Zachary, 1977`, KARATE),
  miserables: example(msg`Les Misérables`, msg`Knuth, 1993`, LES_MISERABLES),
} as const satisfies Record<string, Example>;
