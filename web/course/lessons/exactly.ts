import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import type { Step } from '../../explain/step';
import { listOf, sentences, who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { linkedTo } from '../../model/network';
import type { Rng } from '../../model/rng';
import { attackersQuestion } from '../../slides/judges/attackers';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { workedExactly } from '../exactly-example';
import { type Lesson, withIntroduction } from '../lesson';
import { fixedRng, friendCounts, networkWhere } from '../networks';
import { multipleChoice, randomSlide, standardSlide, withReason, withText } from '../questions';
import { numberList } from '../shared-text';

/** Whether two linked people have the same other friends. */
function hasTwins(doc: Doc): boolean {
  const neighbourhoods = everybody(doc).map((node) => [node, ...linkedTo(doc.network, node)].toSorted().join());
  return new Set(neighbourhoods).size < neighbourhoods.length;
}

/** "Exactly 2" on a network where it needs more attackers than "at least 2". */
async function splitCrowd(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const k = 2;
  const [doc] = await networkWhere(ask, rng, 8, async (tried) => {
    // A leaf with its friend, or a pair of twins, is too often the answer.
    if (friendCounts(tried).includes(1) || hasTwins(tried)) return undefined;
    const { atLeast, exactly } = await ask('analyze', { graph: graphOf(tried) });
    return exactly[k - 1]?.size === 2 && atLeast[k - 1]?.size === 1 ? true : undefined;
  });
  const slide = await standardSlide(ask, doc, { kind: 'reach', series: 'exactly', k });
  const firstAttacker = who(doc.network, slide.question?.key.reply.nodes?.slice(0, 1) ?? []);
  return withText(slide, {
    hints: [
      rich(msg`In this network, no single attacker gives μ = ${k}. You need two attackers.`),
      rich(
        msg`Choose one attacker, and then add a second one. Together they must make a crowd of exactly ${plural(k, { one: '# person', other: '# people' })}, and they must not leave anybody alone.`,
      ),
      rich(
        msg`One solution contains ${firstAttacker}. Write down everybody’s distance from ${firstAttacker}. Then try each person as the second attacker.`,
      ),
    ],
  });
}

/** "Exactly k" as a task. If it is impossible, the feedback says how each start ends. */
async function reachExactly(ask: EngineClient, doc: Doc, k: number): Promise<ResolvedSlide> {
  const slide = await standardSlide(ask, doc, { kind: 'reach', series: 'exactly', k });
  const { question } = slide;
  if (!question?.key.reply.impossible) return slide;
  const starts = await ask('attemptsAfter', { graph: graphOf(doc), k, attackers: [] });
  const jumping = starts.filter(({ mu }) => mu);
  const attackers = listOf(
    jumping.map(({ pick }) => who(doc.network, pick)),
    'or',
  );
  const values = numberList(
    [...new Set(jumping.map(({ mu }) => mu ?? 0))].sort((a, b) => a - b),
    'or',
  );
  const words = sentences(
    rich(msg`Everybody in a crowd smaller than ${k} must become an attacker.`),
    jumping.length === 0
      ? t`It does not matter who the first attacker is. People must join until everybody is an attacker.`
      : rich(
          msg`If the first attacker is ${attackers}, you end with μ = ${values}. Adding more attackers never gives μ = ${k}.`,
        ),
    jumping.length > 0 &&
      jumping.length < starts.length &&
      t`With any other first attacker, everybody becomes an attacker.`,
  );
  return withText(withReason(slide, words), {
    key: { ...question.key, words: sentences(t`It is impossible.`, words) },
  });
}

/** Shows why "exactly 3" can be impossible. In one start everybody becomes an attacker, and in another μ jumps past 3. */
async function showImpossible(ask: EngineClient): Promise<ResolvedSlide> {
  const k = 3;
  const [doc, { failing, jumping }] = await networkWhere(ask, fixedRng(1), 7, async (tried) => {
    if ((await ask('fewest', { graph: graphOf(tried), problem: 'exactly', k })).status !== 'none') return undefined;
    const starts = await ask('attemptsAfter', { graph: graphOf(tried), k, attackers: [] });
    const [failing, jumping] = [null, k + 1].map((ending) => starts.find(({ mu }) => mu === ending));
    return failing && jumping && failing.forced.length === 2 ? { failing, jumping } : undefined;
  });
  const [firstAttacker, attacker] = [who(doc.network, failing.pick), who(doc.network, jumping.pick)];
  const [joining = []] = failing.forced;
  const wanted = [jumping.pick, ...jumping.forced.flat()];
  return {
    doc: { ...doc, attackers: [jumping.pick] },
    caption: '',
    steps: [
      {
        preview: { attackers: [failing.pick] },
        words: rich(
          msg`Sometimes no set of attackers gives μ = ${k}. To check this, we try every person as the first attacker. We begin with ${firstAttacker}. Everybody in a crowd smaller than ${k} must become an attacker. Here that means ${{ people: who(doc.network, joining) }}.`,
        ),
      },
      {
        preview: { attackers: [failing.pick, ...joining] },
        words: rich(
          msg`Now all the other crowds are smaller than ${k} too. Their people must also become attackers, and then nobody is left. So no set that contains ${firstAttacker} gives μ = ${k}.`,
        ),
      },
    ],
    question: attackersQuestion(doc, {
      task: rich(
        msg`Now ${attacker} is the first attacker. Add only the people who must become attackers, until no crowd is smaller than ${k}.`,
      ),
      hints: [
        rich(msg`Count the people of each colour. Everybody in a crowd smaller than ${k} must become an attacker.`),
        t`After you have added them, count again.`,
      ],
      example: wanted,
      reason: rich(
        msg`Now μ = ${{ mu: k + 1 }}, which is too large. If you add one more attacker, everybody else must become an attacker too. The other first attackers also fail. So μ = ${k} is impossible in this network.`,
      ),
      fault(attackers, { mu }) {
        if (!attackers.includes(jumping.pick)) return rich(msg`${attacker} must stay an attacker.`);
        const stray = attackers.find((node) => !wanted.includes(node));
        if (stray !== undefined)
          return rich(msg`${{ person: who(doc.network, stray) }} does not have to become an attacker.`);
        return mu < k
          ? rich(msg`μ = ${mu}, so a crowd is still smaller than ${k}. Its people must become attackers.`)
          : undefined;
      },
    }),
  };
}

/** "Exactly 3" on a network where one attacker is not enough. The student must follow the starts to see if it is possible. */
async function reachOrRefute(ask: EngineClient, rng: Rng, isPossible: boolean): Promise<ResolvedSlide> {
  const aim = { problem: 'exactly', k: 3 } as const;
  const [doc] = await networkWhere(ask, rng, 7, async (tried) => {
    const { size } = await ask('fewest', { graph: graphOf(tried), ...aim });
    return (isPossible ? size !== null && size > 1 : size === null) ? true : undefined;
  });
  return reachExactly(ask, doc, aim.k);
}

export const EXACTLY: Lesson = {
  id: 'exactly',
  title: msg`Exactly k`,
  summary: msg`The third problem is harder. For some values of k, it has no solution.`,
  parts: [
    {
      id: 'split',
      teaches: [],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'antiresolving', 'exactly'],
      fresh: splitCrowd,
      build: async (ask) =>
        withIntroduction(
          await splitCrowd(ask, fixedRng(2)),
          t`“Exactly k” asks for a smallest k-antiresolving set: the fewest attackers with μ = k. Now the smallest crowd can also be too large. Then you must choose another attacker who splits a crowd. An attacker splits a crowd if they are nearer to some of its people than to the others.`,
        ),
    },
    {
      id: 'every-start',
      teaches: [],
      uses: ['network', 'crowd', 'attackers', 'distance', 'mu'],
      build: showImpossible,
      fresh: (ask, rng, deal) => reachOrRefute(ask, rng, deal([false, true])),
    },
    {
      id: 'gaps',
      teaches: [],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'mu', 'antidimension', 'exactly'],
      async build(ask, rng) {
        const [doc, exactly] = await networkWhere(ask, fixedRng(15), 11, async (tried) => {
          const answers = (await ask('analyze', { graph: graphOf(tried) })).exactly;
          const [, two, three, four, five] = answers;
          return two?.size === 1 && (three?.size ?? 0) > 2 && four?.status === 'none' && five?.size === 1
            ? answers
            : undefined;
        });
        const at = (k: number): Step => ({ preview: { attackers: exactly[k - 1]?.attackers ?? [] } });
        const size = (k: number): number => exactly[k - 1]?.size ?? 0;
        return {
          doc,
          caption: '',
          steps: [
            {
              ...at(2),
              words: rich(
                msg`The answer to “exactly k” is the k-metric antidimension, adim<sub>k</sub>(G). It can change a lot from one k to the next. In this network, μ = 2 needs ${plural({ count: size(2) }, { one: '# attacker', other: '# attackers' })}, so adim<sub>2</sub>(G) = ${{ count: size(2) }}.`,
              ),
            },
            {
              ...at(3),
              words: rich(
                msg`But μ = 3 needs ${plural({ count: size(3) }, { one: '# attacker', other: '# attackers' })}. So adim<sub>3</sub>(G) = ${{ count: size(3) }}. With fewer attackers, the smallest crowd is always too small or too large.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: rich(
                msg`μ = 3 needs ${plural({ countForThree: size(3) }, { one: '# attacker', other: '# attackers' })}, and μ = 5 needs ${plural({ countForFive: size(5) }, { one: '# attacker', other: '# attackers' })}. What does this tell you about μ = 4?`,
              ),
              hints: [rich(msg`When you add or move an attacker, does μ always change by just one?`)],
              step: at(5),
            },
            [
              t`Nothing, and it may even be impossible`,
              rich(msg`μ does not have to take every value. In this network, no set of attackers gives μ = 4.`),
            ],
            [
              t`It needs a number of attackers between these two`,
              rich(
                msg`The number of attackers can go up and down as k grows. You saw a large change between μ = 2 and μ = 3.`,
              ),
            ],
            [
              t`It is possible, but it may need many attackers`,
              rich(msg`That is true for “at least 4”. But for “exactly 4”, there may be no solution at all.`),
            ],
          ),
        };
      },
    },
    {
      id: 'by-hand',
      teaches: [],
      uses: [
        'network',
        'crowd',
        'kAnonymity',
        'attackers',
        'distance',
        'fingerprint',
        'mu',
        'antiresolving',
        'basis',
        'antidimension',
        'exactly',
      ],
      build: workedExactly,
      fresh: splitCrowd,
    },
  ],
  skills: [
    {
      id: 'exactly',
      title: msg`Reach μ = k when one attacker is not enough`,
      uses: ['network', 'crowd', 'attackers', 'distance', 'mu'],
      inARow: 3,
      build(ask, rng, deal) {
        const kind = deal(['split', 'possible', 'impossible']);
        return kind === 'split' ? splitCrowd(ask, rng) : reachOrRefute(ask, rng, kind === 'possible');
      },
    },
    {
      id: 'exactly-or-not',
      title: msg`Reach μ = k, or see that it is impossible`,
      uses: ['crowd', 'attackers', 'mu'],
      inARow: 2,
      build: (ask, rng) => randomSlide(ask, rng, 7, { kind: 'reach', series: 'exactly', k: 2 }),
    },
  ],
};
