import type { Dice } from '../../decks/dice';
import { type Beat, type PosedSlide, right } from '../../decks/posed';
import { everybody, graphOf } from '../../decks/questions/kind';
import type { Ask } from '../../engine/bridge';
import type { Doc } from '../../model/document';
import { linkedTo } from '../../model/network';
import { say, who } from '../../model/sentence';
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

/** "Exactly k" as a task. Where it is impossible, the feedback tells how each start ends in this network. */
async function reaching(ask: Ask, doc: Doc, k: number): Promise<PosedSlide> {
  const slide = await standard(ask, doc, { kind: 'reach', series: 'exactly', k });
  const { question } = slide;
  if (!question?.key.reply.impossible) return slide;
  const starts = await ask('attemptsAfter', { graph: graphOf(doc), k, attackers: [] });
  const jumping = starts.flatMap(({ mu, pick }) => (mu ? pick : []));
  const ending =
    jumping.length > 0
      ? say`In each start from ${who(doc.network, jumping, jumping.length)}, μ then jumps past ${k}, and no further attacker brings it to ${k}.${jumping.length < starts.length ? ' From the others, nobody is left.' : ''}`
      : 'Whoever starts, that goes on until nobody is left.';
  const words = say`Crowds under ${k} must join the attackers. ${ending}`;
  return {
    ...slide,
    question: {
      ...question,
      key: { ...question.key, words: say`It is impossible. ${words}` },
      judge: async (asking, reply) => (reply.impossible ? right(say`Yes. ${words}`) : question.judge(asking, reply)),
    },
  };
}

/** "Exactly 3" where no single attacker will do, so that only following the starts tells whether any attackers can. */
async function followingStarts(ask: Ask, dice: Dice, isPossible: boolean): Promise<PosedSlide> {
  const aim = { problem: 'exactly', k: 3 } as const;
  const [doc] = await networkWhere(ask, dice, 7, async (tried) => {
    const { size } = await ask('fewest', { graph: graphOf(tried), ...aim });
    return (isPossible ? size !== null && size > 1 : size === null) ? true : undefined;
  });
  return reaching(ask, doc, aim.k);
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
            'For “at least k”, every step was forced. For “exactly k”, crowds can also be too large, and then you must choose who splits them: somebody who is nearer to some of their people than to the others.',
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
        return reaching(ask, doc, 3);
      },
    },
    {
      id: 'gaps',
      teaches: [],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'mu', 'exactly'],
      async build(ask, dice) {
        const [doc, exactly] = await networkWhere(ask, settled(15), 11, async (tried) => {
          const answers = (await ask('analyze', { graph: graphOf(tried) })).exactly;
          const [, two, three, four, five] = answers;
          return two?.size === 1 && (three?.size ?? 0) > 2 && four?.status === 'none' && five?.size === 1
            ? answers
            : undefined;
        });
        const at = (k: number): Beat => ({ preview: { attackers: exactly[k - 1]?.attackers ?? [] } });
        const size = (k: number): string => counted(exactly[k - 1]?.size ?? 0, 'attacker');
        return {
          doc,
          caption: '',
          beats: [
            {
              ...at(2),
              words: say`Researchers have a long name for the answer to “exactly k”: the k-metric antidimension. It can change wildly from one k to the next. In this network, μ = 2 takes ${size(2)}.`,
            },
            {
              ...at(3),
              words: say`But μ = 3 takes ${size(3)}. Whoever cuts one crowd down to 3 cuts others under 3, and their people must become attackers too.`,
            },
          ],
          question: choosing(
            dice,
            {
              task: say`μ = 3 takes ${size(3)}, and μ = 5 takes ${size(5)}. What follows from that for μ = 4?`,
              hints: [say`Does μ move in steps of one when an attacker is added or moved?`],
              beat: at(5),
            },
            [
              'Nothing: it may even be impossible',
              say`μ can jump past a value, and in this network no set of attackers has μ = 4.`,
            ],
            [
              'Its number of attackers lies between those two',
              say`The number does not change smoothly: you saw it leap between μ = 2 and μ = 3.`,
            ],
            ['It is possible, though it may take many', say`That holds for “at least 4”. But μ can jump past a value.`],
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
