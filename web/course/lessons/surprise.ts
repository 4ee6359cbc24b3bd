import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { sentences, who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { attackersQuestion } from '../../slides/judges/attackers';
import { everybody, graphOf, measure, mostExposed } from '../../slides/questions/kind';
import type { ResolvedQuestion } from '../../slides/resolved';
import type { Lesson } from '../lesson';
import { networkWhere, withAttackers } from '../networks';
import { multipleChoice } from '../questions';
import { joiningRounds, personCalled } from '../shared-text';

/** The people who must join `first`, round by round, until μ is above 1. Undefined if everybody would have to join. */
async function forcedBy(
  ask: EngineClient,
  doc: Doc,
  first: number,
): Promise<readonly (readonly number[])[] | undefined> {
  const attempt = (await ask('attemptsAfter', { graph: graphOf(doc), k: 2, attackers: [] }))[first];
  return attempt?.mu ? attempt.forced : undefined;
}

function raiseMuQuestion(doc: Doc, first: number, rounds: readonly (readonly number[])[]): ResolvedQuestion {
  const forced = rounds.flat();
  const attacker = who(doc.network, first);
  return attackersQuestion(doc, {
    task: rich(msg`${attacker} stays an attacker. Add as few attackers as you can, until μ is above 1.`),
    hints: [
      t`Attackers are not in any crowd.`,
      rich(msg`μ is 1 because somebody is alone in their crowd. How can you take that person out of the crowds?`),
      t`After each change, check whether somebody else is now alone.`,
    ],
    example: [first, ...forced],
    reason: sentences(
      t`A person who is alone must become an attacker. After that, other people may be alone.`,
      joiningRounds(doc.network, rounds),
    ),
    fault(attackers, measurement) {
      if (!attackers.includes(first)) return rich(msg`${attacker} must stay an attacker.`);
      if (measurement.mu === 1)
        return rich(msg`μ is still 1, because of ${{ people: who(doc.network, mostExposed(measurement)) }}.`);
      return attackers.length > forced.length + 1
        ? rich(msg`μ is now above 1, but you added people who were never alone. Fewer attackers are enough.`)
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
      uses: ['network', 'crowd', 'attackers', 'distance', 'mu'],
      async build(ask) {
        const doc = withAttackers(await EXAMPLES.kite.build(ask), 'Jane');
        const [jane = 0] = doc.attackers;
        return {
          doc,
          caption: rich(
            msg`If ${{ attacker: who(doc.network, jane) }} attacks, μ = 1. A new attacker adds a distance, and this can split crowds but never join them. Can μ still go up?`,
          ),
          steps: [],
          question: raiseMuQuestion(doc, jane, (await forcedBy(ask, doc, jane)) ?? []),
        };
      },
    },
    {
      id: 'why',
      teaches: [],
      uses: ['attackers', 'crowd', 'distance', 'mu'],
      async build(ask, rng) {
        const doc = withAttackers(await EXAMPLES.kite.build(ask), 'Jane', 'Ike', 'Heather');
        const { mu } = await measure(ask, doc);
        return {
          doc,
          caption: '',
          steps: [
            {
              preview: { attackers: doc.attackers.slice(0, 1) },
              words: rich(
                msg`The colours show the crowds when ${{ attacker: who(doc.network, doc.attackers.slice(0, 1)) }} is the only attacker. Next, ${{ newAttackers: who(doc.network, doc.attackers.slice(1)) }} become attackers too. Watch how the colours change.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: rich(msg`Now μ = ${mu}. Why did it go up?`),
              hints: [t`Press Back and compare the two pictures. Did any crowd become larger?`],
            },
            [
              t`The people who were alone are now attackers`,
              rich(
                msg`Attackers are not in any crowd, so the smallest crowds are gone. Nobody became safer. This is the only way in which new attackers can raise μ, and the algorithms in the next lessons use it.`,
              ),
            ],
            [
              t`Small crowds came together and formed larger ones`,
              rich(
                msg`Crowds never come together. If two people are at different distances from ${{ attacker: personCalled(doc, 'Jane') }}, new attackers do not change that.`,
              ),
            ],
            [
              t`The distances between people changed`,
              t`No link was added or removed, so all distances are the same as before.`,
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'raise',
      title: msg`Raise μ by adding attackers`,
      uses: ['network', 'crowd', 'attackers', 'mu'],
      inARow: 2,
      async build(ask, rng) {
        const [network, forcedRounds] = await networkWhere(ask, rng, 9, async (tried) => {
          const rounds = (await forcedBy(ask, tried, 0)) ?? [];
          return rounds.length >= 2 && rounds.flat().length <= everybody(tried).length / 2 ? rounds : undefined;
        });
        const doc = { ...network, attackers: [0] };
        return { doc, caption: '', steps: [], question: raiseMuQuestion(doc, 0, forcedRounds) };
      },
    },
  ],
};
