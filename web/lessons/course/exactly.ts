import type { Dice } from '../../decks/dice';
import type { PosedSlide } from '../../decks/posed';
import { everybody, graphOf } from '../../decks/questions/kind';
import type { Ask } from '../../engine/bridge';
import { EXAMPLES } from '../../examples/gallery';
import type { Doc } from '../../model/document';
import { linkedTo } from '../../model/network';
import { joined, say } from '../../model/sentence';
import { counted } from '../../model/words';
import { choosing, fresh, networkWhere, settled, standard, worded } from '../asking';
import type { Lesson } from '../lesson';
import { friendCounts } from './passive';

/** Whether two linked people have the same other friends. */
function hasTwins(doc: Doc): boolean {
  const circles = everybody(doc).map((node) => [node, ...linkedTo(doc.network, node)].toSorted().join());
  return new Set(circles).size < circles.length;
}

/** "Exactly 2" where it takes more attackers than "at least 2". */
async function splitting(ask: Ask, dice: Dice): Promise<PosedSlide> {
  const k = 2;
  const [doc] = await networkWhere(ask, dice, 8, async (tried) => {
    // A leaf with its friend, or a pair of twins, is too often the answer.
    if (friendCounts(tried).includes(1) || hasTwins(tried)) return undefined;
    const { atLeast, exactly } = await ask('analyze', { graph: graphOf(tried) });
    return exactly[k - 1]?.size === 2 && atLeast[k - 1]?.size === 1 ? true : undefined;
  });
  return standard(ask, doc, { kind: 'reach', series: 'exactly', k });
}

/** "Exactly 3" where no single attacker will do, so that only following the starts tells whether any attackers can. */
async function followingStarts(ask: Ask, dice: Dice, isPossible: boolean): Promise<PosedSlide> {
  const aim = { problem: 'exactly', k: 3 } as const;
  const [doc] = await networkWhere(ask, dice, 7, async (tried) => {
    const { size } = await ask('fewest', { graph: graphOf(tried), ...aim });
    return (isPossible ? size !== null && size > 1 : size === null) ? true : undefined;
  });
  return standard(ask, doc, { kind: 'reach', series: aim.problem, k: aim.k });
}

export const EXACTLY: Lesson = {
  id: 'exactly',
  title: 'Exactly k',
  summary: 'The third problem has jumps and gaps.',
  parts: [
    {
      id: 'split',
      teaches: [],
      uses: ['crowd', 'kAnonymity', 'attackers', 'mu', 'atLeast', 'exactly'],
      build: async (ask) =>
        worded(await splitting(ask, settled(2)), {
          caption:
            'For “at least k”, every step was forced. For “exactly k”, crowds can also be too large, and then you must choose who splits them.',
        }),
    },
    {
      id: 'every-start',
      teaches: [],
      uses: ['crowd', 'attackers', 'distance', 'mu'],
      async build(ask) {
        const [doc] = await networkWhere(ask, settled(1), 7, async (tried) => {
          const { exactly } = await ask('analyze', { graph: graphOf(tried) });
          return exactly[2]?.status === 'none' ? true : undefined;
        });
        return standard(ask, doc, { kind: 'reach', series: 'exactly', k: 3 });
      },
    },
    {
      id: 'gaps',
      teaches: [],
      uses: ['crowd', 'kAnonymity', 'attackers', 'mu', 'exactly'],
      async build(ask, dice) {
        const doc = await EXAMPLES.karate.build(ask);
        const spectrum = await ask('analyze', { graph: graphOf(doc) });
        const at = (k: number): PosedSlide['beats'][number] => ({
          hidesNames: true,
          preview: { attackers: spectrum.exactly[k - 1]?.attackers ?? [] },
          aside: { kind: 'chart', spectrum, chosen: { series: 'exactly', k } },
        });
        const size = (k: number): string => counted(spectrum.exactly[k - 1]?.size ?? 0, 'attacker');
        const gaps = joined(
          spectrum.exactly.flatMap(({ status }, index) => (status === 'none' ? String(index + 1) : [])),
          ', ',
          ' and ',
        );
        return {
          doc,
          caption: '',
          beats: [
            {
              ...at(6),
              words: say`The answer to “exactly k” is also called the k-metric antidimension. In this real karate club of ${doc.network.names.length}, μ = 6 takes ${size(6)}. The chart’s “log scale” squeezes large numbers together.`,
            },
            {
              ...at(5),
              words: say`But μ = 5 takes ${size(5)}. Whoever cuts a crowd down cuts others under 5. Those must become attackers too, and cut the rest further.`,
            },
          ],
          question: choosing(
            dice,
            {
              task: say`μ = 8 takes ${size(8)}, and so does μ = 6. What follows from that for μ = 7?`,
              hints: [say`Does μ move in steps of one when an attacker is added or moved?`],
              beat: { hidesNames: true, preview: at(8).preview },
            },
            [
              'Nothing: it may even be impossible',
              say`μ can jump, and in this club it is impossible to reach μ = ${gaps}.`,
            ],
            [
              'It takes just as few, lying between them',
              say`μ does not change smoothly: you saw what 5 takes, right next to 6.`,
            ],
            ['It is possible, though it may take many', say`That holds for “at least 7”. But μ can jump past a value.`],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'exactly',
      title: 'Reach μ = k where one attacker is not enough',
      uses: ['crowd', 'attackers', 'mu'],
      inARow: 3,
      build(ask, dice, deal) {
        const kind = deal(['split', 'possible', 'impossible']);
        return kind === 'split' ? splitting(ask, dice) : followingStarts(ask, dice, kind === 'possible');
      },
    },
    {
      id: 'exactly-or-not',
      title: 'Reach μ = k, or see that it is impossible',
      uses: ['crowd', 'attackers', 'mu'],
      inARow: 2,
      build: (ask, dice) => fresh(ask, dice, 7, { kind: 'reach', series: 'exactly', k: 2 }),
    },
  ],
};
