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
    task: rich(msg`This network has k<sub>opt</sub> = ${k}. Reach this μ with as few attackers as you can.`),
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
    task: msg`Here one attacker is enough to reach k<sub>opt</sub>. Pick everybody who reaches it as the only attacker.`,
    meaning: msg`k<sub>opt</sub> is the largest μ that any set of attackers gives.`,
    fits: (mu) => mu === K_OPT,
  },
  {
    task: msg`Take the problem “at least k” with k = 2. Pick everybody who solves it as the only attacker.`,
    meaning: msg`“At least k” asks for μ ≥ k.`,
    fits: (mu) => mu >= 2,
  },
  {
    task: msg`Take the problem “exactly k” with k = 2. Pick everybody who solves it as the only attacker.`,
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
      rich(msg`Take each person as the only attacker. Count the other people at each distance, and write down μ.`),
    ],
    wanted,
    reason: sentences(
      rich(meaning),
      rich(
        msg`With one attacker, μ = ${{ kOpt: K_OPT }} for ${{ bestAttackers: peopleWith(K_OPT) }}. It is 2 for ${{ otherAttackers: peopleWith(2) }}, and 1 for everybody else.`,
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
  summary: msg`Three questions about a network, and why people ask them.`,
  parts: [
    {
      id: 'largest',
      teaches: ['paper', 'kOpt'],
      uses: ['network', 'singleOut', 'crowd', 'kAnonymity', 'attackers', 'active', 'mu', 'guarantee'],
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
              words: t`How hard is it to find the best set of attackers? The rest of this course follows one paper: “On the Computational Complexities of Three Privacy Measures for Large Networks Under Active Attack”, by Chatterjee, DasGupta, Mobasheri, Srinivasan and Yero (number 1607.01438 at arxiv.org).`,
            },
            {
              ...best,
              words: rich(
                msg`The paper’s first problem asks for the largest μ that any set of attackers gives. This value is called k<sub>opt</sub>, which is short for “optimal k”. Here it is ${kOpt}. It is useful as an upper limit: no guarantee for this network can be higher.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: rich(
                msg`The publisher says: “k<sub>opt</sub> = ${kOpt}, so everybody is hidden in a crowd of ${kOpt}.” Is that right?`,
              ),
              hints: [t`Who decides which accounts are the attackers?`],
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
                msg`A single attacker can also be somebody else. You have seen that ${{ attacker: personCalled(doc, 'Jane') }} can single people out in this network.`,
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
      teaches: ['atLeast', 'exactly'],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'mu', 'guarantee'],
      async build(ask) {
        const [doc, { atLeast, exactly }] = await networkWhere(ask, fixedRng(7), 9, async (tried) => {
          const found = await ask('analyze', { graph: graphOf(tried) });
          return found.exactly.length === 4 && found.exactly.findIndex(({ size }) => size === 1) === 1
            ? found
            : undefined;
        });
        const { kLowerBound: k } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
        const rows = atLeast.map((answer, index) => [
          formatNumber(index + 1),
          describeAnswer(answer),
          describeAnswer(exactly[index] ?? answer),
        ]);
        const table: Step = {
          sidePanel: {
            kind: 'table',
            caption: t`The fewest attackers`,
            head: ['k', t`At least k`, t`Exactly k`],
            rows,
          },
        };
        return {
          doc,
          caption: '',
          steps: [
            {
              words: rich(
                msg`Another problem is called “exactly k”. It asks for the fewest attackers with μ = k. The answer tells an attacker how many accounts they need to put somebody in a crowd of k. It tells a publisher whether a few attackers can make a crowd that small. But this problem can take a very long time to solve.`,
              ),
            },
            {
              words: rich(
                msg`So we first solve an easier problem, called “at least k”. It asks for the fewest attackers with μ ≥ k. Its answer is not a guarantee, because real attackers may be other people. But we can find it quickly, and “exactly k” never needs fewer attackers.`,
              ),
            },
            {
              ...table,
              words: rich(
                msg`The table shows both answers. Attackers with μ = k also have μ ≥ k. So the number for “at least k” is never larger, and a search for “exactly k” can skip all sets below that size.`,
              ),
            },
          ],
          question: askForNumber(
            {
              task: t`The publisher expects one attacker. Use the table: what is the largest k that the publisher can guarantee?`,
              hints: [
                t`Only one column shows exactly how small a crowd the attackers can make.`,
                t`Find the smallest k for which “exactly k” needs only one attacker.`,
              ],
              step: table,
            },
            'k =',
            k,
            rich(
              msg`Every smaller k needs more than one attacker, or is impossible. So the network is (${k},1)-anonymous.`,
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
      uses: ['kAnonymity', 'attackers', 'distance', 'mu', 'kOpt', 'atLeast', 'exactly'],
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
