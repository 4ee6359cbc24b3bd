import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { say, whoInTurn } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { Doc } from '../../model/document';
import { everybody, graphOf, measure, mostExposed } from '../../slides/questions/kind';
import type { ResolvedQuestion } from '../../slides/resolved';
import { choosing, networkWhere, placing, withAttackers } from '../asking';
import type { Lesson } from '../lesson';

/** Round by round, those who must join `first` for μ to rise above 1; or undefined if that takes everybody. */
async function forcedBy(
  ask: EngineClient,
  doc: Doc,
  first: number,
): Promise<readonly (readonly number[])[] | undefined> {
  const attempt = (await ask('attemptsAfter', { graph: graphOf(doc), k: 2, attackers: [] }))[first];
  return attempt?.mu ? attempt.forced : undefined;
}

function raising(doc: Doc, first: number, rounds: readonly (readonly number[])[]): ResolvedQuestion {
  const forced = rounds.flat();
  const name = who(doc.network, first);
  return placing(doc, {
    task: say`Keep ${name}, and add as few attackers as you can until μ is above 1.`,
    hints: [
      'Attackers belong to no crowd.',
      say`μ is 1 because of those who are alone. How could they stop counting?`,
      'After each change, look whether somebody else is alone now.',
    ],
    example: [first, ...forced],
    reason: say`Whoever is alone must become an attacker, and that can leave others alone in turn. Here it takes ${whoInTurn(doc.network, rounds)}.`,
    fault(attackers, measurement) {
      if (!attackers.includes(first)) return say`${name} must stay an attacker.`;
      if (measurement.mu === 1) return say`μ is still 1, because of ${who(doc.network, mostExposed(measurement))}.`;
      return attackers.length > forced.length + 1
        ? say`μ has risen, but you added people who were never alone. It takes fewer.`
        : undefined;
    },
  });
}

export const SURPRISE: Lesson = {
  id: 'surprise',
  title: msg`More attackers, larger μ`,
  summary: msg`The algorithms are built on this surprising fact.`,
  parts: [
    {
      id: 'raise',
      teaches: [],
      uses: ['crowd', 'attackers', 'distance', 'mu'],
      async build(ask) {
        const doc = withAttackers(await EXAMPLES.kite.build(ask), 'Jane');
        const [jane = 0] = doc.attackers;
        return {
          doc,
          caption: say`With Jane as the attacker, μ = 1. Each new attacker adds a distance, which can only split crowds. So surely μ cannot go up?`,
          steps: [],
          question: raising(doc, jane, (await forcedBy(ask, doc, jane)) ?? []),
        };
      },
    },
    {
      id: 'why',
      teaches: [],
      uses: ['crowd', 'distance', 'mu'],
      async build(ask, rng) {
        const doc = withAttackers(await EXAMPLES.kite.build(ask), 'Jane', 'Ike', 'Heather');
        return {
          doc,
          caption: '',
          steps: [
            {
              preview: { attackers: doc.attackers.slice(0, 1) },
              words: 'Watch the colours. These are the crowds with Jane alone. Next, Ike and Heather join.',
            },
          ],
          question: choosing(
            rng,
            {
              task: say`Now μ = ${(await measure(ask, doc)).mu}. Why did it go up?`,
              hints: ['Go Back, and compare. Did any crowd grow?'],
            },
            [
              'Those who were alone stopped counting',
              say`Nobody became safer. This is the only way to raise μ, and the algorithms to come are built on it.`,
            ],
            [
              'Small crowds merged into larger ones',
              'Crowds never merge: two people whom Jane tells apart stay apart, whoever joins her.',
            ],
            ['The distances between people changed', 'No link was added or removed, so every distance is as before.'],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'raise',
      title: msg`Raise μ by adding attackers`,
      uses: ['crowd', 'attackers', 'mu'],
      inARow: 2,
      async build(ask, rng) {
        const [network, forcedRounds] = await networkWhere(ask, rng, 9, async (tried) => {
          const rounds = (await forcedBy(ask, tried, 0)) ?? [];
          return rounds.length >= 2 && rounds.flat().length <= everybody(tried).length / 2 ? rounds : undefined;
        });
        const doc = { ...network, attackers: [0] };
        return { doc, caption: '', steps: [], question: raising(doc, 0, forcedRounds) };
      },
    },
  ],
};
