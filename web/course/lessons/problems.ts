import { msg, plural, t } from '@lingui/core/macro';
import { describeAnswer } from '../../drawing/chart';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import type { Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import type { RichText } from '../../i18n/rich-text';
import { type Message, rich } from '../../i18n/translate';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Deal, Lesson } from '../lesson';
import { fixedRng, friendCounts, networkWhere, samePeople, singleMus } from '../networks';
import { askForNumber, multipleChoice, standardSlide, withText } from '../questions';
import { personCalled } from '../shared-text';

async function reachLargest(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, k] = await networkWhere(ask, rng, 7, async (tried) => {
    const answers = await ask('atLeast', { graph: graphOf(tried) });
    return answers.length >= 3 && [2, 3].includes(answers.at(-1)?.size ?? 0) ? answers.length : undefined;
  });
  return withText(await standardSlide(ask, doc, { kind: 'reach', series: 'at-least', k }), {
    task: rich(
      msg`The largest possible μ in this network is k<sub>opt</sub> = ${k}. Pick as few attackers as you can, so that μ = ${k}.`,
    ),
    input: { kind: 'attackers' },
  });
}

interface Problem {
  readonly task: Message;
  readonly meaning: Message;
  readonly fits: (mu: number) => boolean;
}

const K_OPT = 3;
const THREE_PROBLEMS: readonly [Problem, ...Problem[]] = [
  {
    task: msg`In this network, one attacker is enough to reach k<sub>opt</sub> (the problem ADIM). Pick every person who reaches it when they are the only attacker.`,
    meaning: msg`k<sub>opt</sub> is the largest μ that any set of attackers gives.`,
    fits: (mu) => mu === K_OPT,
  },
  {
    task: msg`The problem is “at least k” (ADIM<sub>≥k</sub>) with k = 2. Pick every person who solves it when they are the only attacker.`,
    meaning: msg`“At least k” asks for μ ≥ k.`,
    fits: (mu) => mu >= 2,
  },
  {
    task: msg`The problem is “exactly k” (ADIM<sub>=k</sub>) with k = 2. Pick every person who solves it when they are the only attacker.`,
    meaning: msg`“Exactly k” asks for μ = k.`,
    fits: (mu) => mu === 2,
  },
];

/** One of the three problems, on a network where their answers differ and counting friends does not find them. */
async function oneOfThree(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  const { task, meaning, fits } = deal(THREE_PROBLEMS);
  const [doc, { mus, wanted }] = await networkWhere(ask, rng, 7, async (tried) => {
    const [found, counts] = [await singleMus(ask, tried), friendCounts(tried)];
    const whose = (values: number[]): number[] => everybody(tried).filter((node) => fits(values[node] ?? 0));
    const isFair =
      found.filter((mu) => mu === 1).length >= 2 &&
      found.includes(2) &&
      found.includes(K_OPT) &&
      !samePeople(whose(found), whose(counts)) &&
      (await ask('atLeast', { graph: graphOf(tried) })).length === K_OPT;
    return isFair ? { mus: found, wanted: whose(found) } : undefined;
  });
  const peopleWith = (mu: number): RichText =>
    who(
      doc.network,
      everybody(doc).filter((node) => mus[node] === mu),
    );
  const question = peopleQuestion({
    task: rich(task),
    hints: [
      rich(meaning),
      rich(msg`Try each person as the only attacker. Count the other people at each distance, and write down μ.`),
    ],
    wanted,
    reason: sentences(
      rich(meaning),
      rich(
        msg`As the only attacker, ${{ bestAttackers: peopleWith(K_OPT) }} would give μ = ${{ kOpt: K_OPT }}, and ${{ otherAttackers: peopleWith(2) }} would give μ = 2. Everybody else would give μ = 1.`,
      ),
    ),
    whyNot: (node) =>
      sentences(
        rich(
          msg`If ${{ attacker: who(doc.network, node) }} is the only attacker, μ = ${{ mu: mus[node] ?? 0 }}. This does not solve the problem.`,
        ),
        rich(meaning),
      ),
  });
  return { doc, caption: '', steps: [], question };
}

export const PROBLEMS: Lesson = {
  id: 'problems',
  title: msg`Three problems`,
  summary: msg`What each of the three problems tells us about a network, and why people want to solve it.`,
  parts: [
    {
      id: 'largest',
      teaches: [],
      uses: ['paper', 'kOpt', 'network', 'singleOut', 'crowd', 'kAnonymity', 'attackers', 'active', 'mu', 'guarantee'],
      async build(ask, rng) {
        const doc = await EXAMPLES.kite.build(ask);
        const answers = await ask('atLeast', { graph: graphOf(doc) });
        const { worst, kLowerBound } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
        const kOpt = answers.length;
        const best: Step = { preview: { attackers: answers.at(-1)?.attackers ?? [] } };
        return {
          doc,
          caption: '',
          steps: [
            {
              words: t`The paper studies three problems. Each problem asks us to find a set of attackers with a certain value of μ. This lesson shows an example of each problem, and says why its answer is useful.`,
            },
            {
              ...best,
              words: rich(
                msg`With the attackers in this picture, the smallest crowd has ${plural({ count: kOpt }, { one: '# person', other: '# people' })}. So μ = ${kOpt}. If you try all other sets of attackers in this network, you will never get a larger μ.`,
              ),
            },
            {
              ...best,
              words: rich(
                msg`The largest μ that any set of attackers gives is called k<sub>opt</sub>, which is short for “optimal k”. The problem ADIM asks for this value, and for a set of attackers that gives it. The value is useful as an upper limit: no guarantee for this network can be higher.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: rich(
                msg`The publisher says: “k<sub>opt</sub> = ${kOpt}, so everybody is always hidden in a crowd of at least ${kOpt}.” Is that right?`,
              ),
              hints: [t`Can the publisher choose which accounts are the attackers?`],
              step: best,
            },
            [
              rich(msg`No, other attackers can give a smaller μ`),
              rich(
                msg`With a different attacker, μ = ${{ mu: worst.mu ?? 0 }}. So the network is only (${{ k: kLowerBound }},1)-anonymous. k<sub>opt</sub> is the best case, but a guarantee must be true in the worst case.`,
              ),
            ],
            [
              t`Yes, if there is only one attacker`,
              rich(
                msg`The one attacker could be a different person. You have seen that ${{ attacker: personCalled(doc, 'Jane') }} can single people out in this network.`,
              ),
            ],
            [
              t`Yes, no attackers can make the crowds smaller`,
              rich(msg`k<sub>opt</sub> says the opposite: no attackers can make μ larger.`),
            ],
          ),
        };
      },
    },
    {
      id: 'fewest',
      teaches: [],
      uses: [
        'atLeast',
        'exactly',
        'network',
        'crowd',
        'kAnonymity',
        'attackers',
        'mu',
        'guarantee',
        'paper',
        'antiresolving',
        'basis',
        'antidimension',
      ],
      async build(ask) {
        const [doc, { atLeast, exactly }] = await networkWhere(ask, fixedRng(120), 10, async (tried) => {
          const found = await ask('analyze', { graph: graphOf(tried) });
          const [one, two, three, four] = found.exactly.map(({ size }) => size ?? 0);
          const fits = found.exactly.length === 4 && one !== 1 && two === 1 && three === 3 && four === 1;
          return fits ? found : undefined;
        });
        const [exactSet = [], largerSet = []] = exactly.slice(2).map(({ attackers }) => attackers);
        const exact: Step = { preview: { attackers: exactSet } };
        const larger: Step = { preview: { attackers: largerSet } };
        const { kLowerBound: k } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
        const rows = atLeast.map((answer, index) => [
          formatNumber(index + 1),
          describeAnswer(answer),
          describeAnswer(exactly[index] ?? answer),
        ]);
        const table: Step = {
          sidePanel: {
            kind: 'table',
            caption: t`The fewest attackers that each problem needs`,
            head: ['k', rich(msg`At least k (μ ≥ k)`), rich(msg`Exactly k (adim<sub>k</sub>)`)],
            rows,
          },
        };
        return {
          doc,
          caption: '',
          steps: [
            {
              ...exact,
              words: rich(
                msg`Suppose that we want the smallest crowd to have exactly 3 people. The attackers ${{ attackers: who(doc.network, exactSet) }} do this. No smaller set of attackers does it. So the answer is ${plural({ count: exactSet.length }, { one: '# attacker', other: '# attackers' })}.`,
              ),
            },
            {
              ...exact,
              words: rich(
                msg`This problem is called “exactly k”, or ADIM<sub>=k</sub> in the paper. It asks for the fewest attackers with μ = k. Such a set is a k-antiresolving basis, and its size is the k-metric antidimension adim<sub>k</sub>(G). It tells a publisher how many accounts an attacker needs to get a smallest crowd of k people.`,
              ),
            },
            {
              ...larger,
              words: rich(
                msg`Now suppose that we only want every crowd to have at least 3 people. Then one attacker is enough: ${{ attacker: who(doc.network, largerSet) }} gives μ = 4, and 4 is at least 3. This problem is called “at least k”, or ADIM<sub>≥k</sub>. It asks for the fewest attackers with μ ≥ k.`,
              ),
            },
            {
              ...larger,
              words: t`Why would anybody ask for “at least k”? A real attacker would not, because attackers want small crowds. Researchers ask because “exactly k” can take a very long time to solve. “At least k” can be solved quickly, and its answer helps with the harder problem.`,
            },
            {
              ...table,
              words: rich(
                msg`A set with μ = k also has μ ≥ k. Suppose that “at least k” needs 2 attackers. Then “exactly k” needs 2 or more, if it is possible at all. So a search for “exactly k” can skip all sets with fewer than 2 attackers.`,
              ),
            },
          ],
          question: askForNumber(
            {
              task: t`What is the largest k that the publisher can guarantee against one attacker?`,
              hints: [
                t`A guarantee must be true for the worst attacker. Which column shows how small the smallest crowd can be?`,
                t`Find the smallest k for which “exactly k” needs only one attacker.`,
              ],
              step: table,
            },
            'k =',
            k,
            rich(
              msg`One attacker can make a crowd of ${k}, but cannot make a smaller crowd. So the network is (${k},1)-anonymous.`,
            ),
            (number) =>
              number > k
                ? rich(
                    msg`One attacker can make a crowd with fewer than ${plural({ count: number }, { one: '# person', other: '# people' })}. Which row shows this?`,
                  )
                : t`One attacker cannot make a crowd that small. So the publisher can promise a larger k.`,
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'three-problems',
      title: msg`Tell the three problems apart`,
      uses: ['network', 'kAnonymity', 'attackers', 'distance', 'mu', 'kOpt', 'atLeast', 'exactly'],
      inARow: 3,
      build: oneOfThree,
    },
    {
      id: 'largest',
      title: msg`Reach the largest μ`,
      uses: ['network', 'crowd', 'attackers', 'mu', 'kOpt'],
      inARow: 2,
      build: reachLargest,
    },
  ],
};
