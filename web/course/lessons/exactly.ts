import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import type { Step } from '../../explain/step';
import { counted, either, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { Doc } from '../../model/document';
import { linkedTo } from '../../model/network';
import type { Rng } from '../../model/rng';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { choosing, explained, fresh, networkWhere, placing, settled, standard, worded } from '../asking';
import type { Lesson } from '../lesson';
import { friendCounts } from './passive';

/** Whether two linked people have the same other friends. */
function hasTwins(doc: Doc): boolean {
  const circles = everybody(doc).map((node) => [node, ...linkedTo(doc.network, node)].toSorted().join());
  return new Set(circles).size < circles.length;
}

/** "Exactly 2" where it takes more attackers than "at least 2". */
async function splitting(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const k = 2;
  const [doc] = await networkWhere(ask, rng, 8, async (tried) => {
    // A leaf with its friend, or a pair of twins, is too often the answer.
    if (friendCounts(tried).includes(1) || hasTwins(tried)) return undefined;
    const { atLeast, exactly } = await ask('analyze', { graph: graphOf(tried) });
    return exactly[k - 1]?.size === 2 && atLeast[k - 1]?.size === 1 ? true : undefined;
  });
  const slide = await standard(ask, doc, { kind: 'reach', series: 'exactly', k });
  const first = who(doc.network, slide.question?.key.reply.nodes?.slice(0, 1) ?? []);
  return worded(slide, {
    hints: [
      say`Try single attackers first. Here none of them leaves μ = ${k}.`,
      `So take one, and add a second who cuts a crowd down to ${k} and leaves nobody alone.`,
      say`One way starts from ${first}. Write down everybody’s distance from there, and then try each second attacker.`,
    ],
  });
}

/** "Exactly k" as a task. Where it is impossible, the feedback tells how each start ends in this network. */
async function reaching(ask: EngineClient, doc: Doc, k: number): Promise<ResolvedSlide> {
  const slide = await standard(ask, doc, { kind: 'reach', series: 'exactly', k });
  const { question } = slide;
  if (!question?.key.reply.impossible) return slide;
  const starts = await ask('attemptsAfter', { graph: graphOf(doc), k, attackers: [] });
  const jumping = starts.filter(({ mu }) => mu);
  const names = either(jumping.map(({ pick }) => who(doc.network, pick)));
  const mus = either([...new Set(jumping.map(({ mu }) => String(mu)))].sort());
  const ending =
    jumping.length > 0
      ? say`A start from ${names} then ends at μ = ${mus}, and no further attackers bring that to ${k}.${jumping.length < starts.length ? ' Any other start leaves nobody.' : ''}`
      : 'Whoever starts, that goes on until nobody is left.';
  const words = say`Crowds under ${k} must join the attackers. ${ending}`;
  return worded(explained(slide, words), { key: { ...question.key, words: say`It is impossible. ${words}` } });
}

/** How to see that "exactly 3" is impossible: one start that leaves nobody is shown, and one that jumps is followed. */
async function bothEndings(ask: EngineClient): Promise<ResolvedSlide> {
  const k = 3;
  const [doc, { failing, jumping }] = await networkWhere(ask, settled(1), 7, async (tried) => {
    if ((await ask('fewest', { graph: graphOf(tried), problem: 'exactly', k })).status !== 'none') return undefined;
    const starts = await ask('attemptsAfter', { graph: graphOf(tried), k, attackers: [] });
    const [failing, jumping] = [null, k + 1].map((ending) => starts.find(({ mu }) => mu === ending));
    return failing && jumping && failing.forced.length === 2 ? { failing, jumping } : undefined;
  });
  const [first, name] = [who(doc.network, failing.pick), who(doc.network, jumping.pick)];
  const [joining = []] = failing.forced;
  const wanted = [jumping.pick, ...jumping.forced.flat()];
  return {
    doc: { ...doc, attackers: [jumping.pick] },
    caption: '',
    steps: [
      {
        preview: { attackers: [failing.pick] },
        words: say`Sometimes no attackers at all leave μ = ${k}. To find out, follow every start. From ${first}, the crowds under ${k} must join: that is ${who(doc.network, joining)}.`,
      },
      {
        preview: { attackers: [failing.pick, ...joining] },
        words: say`Now all the other crowds are under ${k} too. They must join, and nobody is left. So no set with ${first} in it has μ = ${k}.`,
      },
    ],
    question: placing(doc, {
      task: say`Now start from ${name}. Add just those who must join, until no crowd is under ${k}.`,
      hints: [`Count the people of each colour. Crowds of fewer than ${k} must join.`, 'Then count again.'],
      example: wanted,
      reason: say`μ jumps past ${k}, to ${k + 1}. Add any further attacker, and all the rest must join. The other starts fail too, so here μ = ${k} is impossible.`,
      fault(attackers, { mu }) {
        if (!attackers.includes(jumping.pick)) return say`${name} must stay an attacker.`;
        const stray = attackers.find((node) => !wanted.includes(node));
        if (stray !== undefined) return say`${who(doc.network, stray)} need not join.`;
        return mu < k ? say`μ = ${mu}, so a crowd is still under ${k}, and must join.` : undefined;
      },
    }),
  };
}

/** "Exactly 3" where no single attacker will do, so that only following the starts tells whether any attackers can. */
async function followingStarts(ask: EngineClient, rng: Rng, isPossible: boolean): Promise<ResolvedSlide> {
  const aim = { problem: 'exactly', k: 3 } as const;
  const [doc] = await networkWhere(ask, rng, 7, async (tried) => {
    const { size } = await ask('fewest', { graph: graphOf(tried), ...aim });
    return (isPossible ? size !== null && size > 1 : size === null) ? true : undefined;
  });
  return reaching(ask, doc, aim.k);
}

export const EXACTLY: Lesson = {
  id: 'exactly',
  title: msg`Exactly k`,
  summary: msg`For some k, the third problem has no solution.`,
  parts: [
    {
      id: 'split',
      teaches: [],
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'atLeast', 'exactly'],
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
      build: bothEndings,
    },
    {
      id: 'gaps',
      teaches: [],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'mu', 'exactly'],
      async build(ask, rng) {
        const [doc, exactly] = await networkWhere(ask, settled(15), 11, async (tried) => {
          const answers = (await ask('analyze', { graph: graphOf(tried) })).exactly;
          const [, two, three, four, five] = answers;
          return two?.size === 1 && (three?.size ?? 0) > 2 && four?.status === 'none' && five?.size === 1
            ? answers
            : undefined;
        });
        const at = (k: number): Step => ({ preview: { attackers: exactly[k - 1]?.attackers ?? [] } });
        const size = (k: number): string => counted(exactly[k - 1]?.size ?? 0, 'attacker');
        return {
          doc,
          caption: '',
          steps: [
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
            rng,
            {
              task: say`μ = 3 takes ${size(3)}, and μ = 5 takes ${size(5)}. What follows from that for μ = 4?`,
              hints: [say`Does μ move in steps of one when an attacker is added or moved?`],
              step: at(5),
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
      title: msg`Reach μ = k when one attacker is not enough`,
      uses: ['crowd', 'attackers', 'distance', 'mu'],
      inARow: 3,
      build(ask, rng, deal) {
        const kind = deal(['split', 'possible', 'impossible']);
        return kind === 'split' ? splitting(ask, rng) : followingStarts(ask, rng, kind === 'possible');
      },
    },
    {
      id: 'exactly-or-not',
      title: msg`Reach μ = k, or see that it is impossible`,
      uses: ['crowd', 'attackers', 'mu'],
      inARow: 2,
      build: (ask, rng) => fresh(ask, rng, 7, { kind: 'reach', series: 'exactly', k: 2 }),
    },
  ],
};
