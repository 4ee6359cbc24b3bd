import { msg } from '@lingui/core/macro';
import { describeAnswer } from '../../drawing/chart';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import type { Step } from '../../explain/step';
import { say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import type { Rng } from '../../model/rng';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { choosing, counting, networkWhere, picking, samePeople, settled, singleMus, standard, worded } from '../asking';
import type { Deal, Lesson } from '../lesson';
import { friendCounts } from './passive';

async function reachLargest(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, k] = await networkWhere(ask, rng, 7, async (tried) => {
    const answers = await ask('atLeast', { graph: graphOf(tried) });
    return answers.length >= 3 && [2, 3].includes(answers.at(-1)?.size ?? 0) ? answers.length : undefined;
  });
  return worded(await standard(ask, doc, { kind: 'reach', series: 'at-least', k }), {
    task: say`This network has k_{opt} = ${k}. Reach it, with as few attackers as you can.`,
    input: { kind: 'attackers' },
  });
}

interface Problem {
  readonly task: RichText;
  readonly meaning: RichText;
  readonly fits: (mu: number) => boolean;
}

const K_OPT = 3;
const THREE_PROBLEMS: readonly [Problem, ...Problem[]] = [
  {
    task: say`Here one attacker is enough to reach k_{opt}. Pick everybody who reaches it alone.`,
    meaning: say`k_{opt} is the largest μ that any attackers leave.`,
    fits: (mu) => mu === K_OPT,
  },
  {
    task: 'Take “at least k” with k = 2. Pick everybody who solves it as the only attacker.',
    meaning: say`“At least k” asks for μ ≥ k.`,
    fits: (mu) => mu >= 2,
  },
  {
    task: 'Take “exactly k” with k = 2. Pick everybody who solves it as the only attacker.',
    meaning: say`“Exactly k” asks for μ = k.`,
    fits: (mu) => mu === 2,
  },
];

/** One of the three problems, on a network where each has other answers, and counting friends does not find them. */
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
  const leaving = (mu: number): RichText =>
    say`μ = ${mu} for ${who(
      doc.network,
      everybody(doc).filter((node) => mus[node] === mu),
    )}`;
  const question = picking({
    task,
    hints: [meaning, say`Take each person as the only attacker, count the others at each distance, and note μ.`],
    wanted,
    reason: say`${meaning} Alone, attackers leave ${leaving(K_OPT)}; ${leaving(2)}; and μ = 1 for the rest.`,
    whyNot: (node) => say`${who(doc.network, node)} leaves μ = ${mus[node] ?? 0}, and so does not belong. ${meaning}`,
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
        const best: Step = { preview: { attackers: answers.at(-1)?.attackers ?? [] } };
        return {
          doc,
          caption: '',
          steps: [
            {
              words:
                'How hard is it to find the best places for attackers? The rest of this course follows one paper: “On the Computational Complexities of Three Privacy Measures for Large Networks Under Active Attack”, by Chatterjee, DasGupta, Mobasheri, Srinivasan and Yero (number 1607.01438 at arxiv.org).',
            },
            {
              ...best,
              words: say`Its first problem asks for the largest μ that any attackers leave. That is called k_{opt}, short for the optimal k, and here it is ${answers.length}. An analyst asks it to learn the ceiling: no guarantee for this network can be higher.`,
            },
          ],
          question: choosing(
            rng,
            {
              task: say`The publisher announces: “k_{opt} = ${answers.length}, so everybody hides in a crowd of ${answers.length}.” Is that right?`,
              hints: ['Who chooses where the attackers sit?'],
              step: best,
            },
            [
              'No: attackers can sit somewhere else',
              say`One other attacker leaves μ = ${worst.mu ?? 0}, so the network is only (${kLowerBound},1)-anonymous. k_{opt} is the best case, and a guarantee needs the worst.`,
            ],
            [
              'Yes, as long as there is only one attacker',
              'A single attacker can choose another place too, and you have seen Jane single people out here.',
            ],
            [
              'Yes: no attackers can push the crowds lower',
              say`It is the other way round: no attackers leave μ higher.`,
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
        const [doc, { atLeast, exactly }] = await networkWhere(ask, settled(7), 9, async (tried) => {
          const found = await ask('analyze', { graph: graphOf(tried) });
          return found.exactly.length === 4 && found.exactly.findIndex(({ size }) => size === 1) === 1
            ? found
            : undefined;
        });
        const { kLowerBound: k } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
        const rows = atLeast.map((answer, index) => [
          String(index + 1),
          describeAnswer(answer),
          describeAnswer(exactly[index] ?? answer),
        ]);
        const table: Step = {
          sidePanel: { kind: 'table', caption: 'The fewest attackers', head: ['k', 'At least k', 'Exactly k'], rows },
        };
        return {
          doc,
          caption: '',
          steps: [
            {
              words: say`Another problem, “exactly k”, asks for the fewest attackers with μ = k. An attacker asks it to learn the price of narrowing somebody down to k. A publisher asks it to see whether few attackers can make a crowd that small. But it can take very long to solve.`,
            },
            {
              words: say`So a programmer first asks an easier one, “at least k”: the fewest attackers with μ ≥ k. Its answer is no guarantee, since real attackers choose their own places. But it is quick to find, and “exactly k” can never take fewer.`,
            },
            {
              ...table,
              words: say`Here are both. Attackers with μ = k also have μ ≥ k, so the middle column is never the larger. A search for “exactly k” can skip all smaller sets.`,
            },
          ],
          question: counting(
            {
              task: 'The publisher expects one attacker. From the table, what is the largest k that can be guaranteed?',
              hints: [
                'Only one column tells what an attacker can reach.',
                'Find the smallest k whose “exactly k” one attacker can afford.',
              ],
              step: table,
            },
            'k =',
            k,
            say`Every smaller k takes more than one attacker, or is impossible. So the network is (${k},1)-anonymous.`,
            (number) =>
              number > k
                ? `One attacker can force a smaller crowd than ${number}. Which row shows that?`
                : 'One attacker cannot force a crowd that small, so more can be promised.',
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
