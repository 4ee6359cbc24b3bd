import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { BARE } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { everybody, graphOf, measure } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Lesson } from '../lesson';
import { fixedRng, networkWhere, withAttackers } from '../networks';
import { multipleChoice, withText } from '../questions';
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

/** The crowds do not follow the picks and nobody has a ring, so the student must work out the later rounds. */
async function raiseMu(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const first = 0;
  const [network, rounds] = await networkWhere(ask, rng, 9, async (tried) => {
    const found = (await forcedBy(ask, tried, first)) ?? [];
    return found.length >= 2 && found.flat().length <= everybody(tried).length / 2 ? found : undefined;
  });
  const doc = { ...network, attackers: [first] };
  const [attacker, wanted] = [who(doc.network, first), rounds.flat()];
  const question = peopleQuestion({
    task: rich(
      msg`${attacker} is an attacker, and μ = 1. Pick the fewest people who must join the attackers, so that nobody is alone in a crowd.`,
    ),
    step: { hidesExposed: true },
    hints: [
      rich(
        msg`Find a person whose distance from ${attacker} is different from everybody else’s. That person is alone, and must join the attackers.`,
      ),
      t`A new attacker can split the other crowds. In each crowd, compare the people’s distances from the new attacker.`,
      t`If somebody is now alone, that person must join the attackers too. Repeat this until nobody is alone.`,
    ],
    shown: { preview: { attackers: [first, ...wanted] } },
    wanted,
    reason: sentences(
      t`A person who is alone must become an attacker. After that, other people may be alone.`,
      joiningRounds(doc.network, rounds),
    ),
    whyMore: t`These people must join, but they are not enough. With them as attackers, somebody is still alone. Work out the new crowds.`,
    whyNot: (node) =>
      node === first
        ? rich(msg`${attacker} is already an attacker.`)
        : rich(msg`${{ person: who(doc.network, node) }} is never alone in a crowd, and so does not have to join.`),
  });
  return { doc, caption: '', steps: [], question };
}

export const SURPRISE: Lesson = {
  id: 'surprise',
  title: msg`More attackers, larger μ`,
  summary: msg`We now choose the attackers ourselves. Adding one can make the smallest crowd larger.`,
  parts: [
    {
      id: 'raise',
      teaches: [],
      uses: ['network', 'crowd', 'attackers', 'distance', 'mu'],
      async build(ask) {
        return withText(await raiseMu(ask, fixedRng(1)), {
          steps: [
            {
              ...BARE,
              words: t`Until now, you thought like an attacker or like a publisher. From here on, you think like a researcher who studies a network. You choose a set of attackers yourself, and you ask which value of μ this set gives.`,
            },
            {
              hidesExposed: true,
              words: t`We build such a set one step at a time. When we add a person to the set, we say that the person joins the attackers. Nobody really changes sides. We only ask: what would happen if this account belonged to the attackers too?`,
            },
            {
              hidesExposed: true,
              words: t`Crowds (equivalence classes) contain only people who are not attackers. So a person who joins the attackers leaves their crowd. But a new attacker also adds a distance, and this distance can split the other crowds.`,
            },
          ],
        });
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
              task: rich(msg`With one attacker, μ was 1. With these three attackers, μ = ${mu}. Why did it go up?`),
              hints: [t`Press Back and compare the two pictures. Did any crowd become larger?`],
            },
            [
              t`The people who were alone are now attackers`,
              rich(
                msg`Attackers are not in any crowd, so the smallest crowds are gone. Nobody became safer. New attackers can raise μ only in this way. The algorithms in the next lessons use this fact.`,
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
      uses: ['network', 'crowd', 'attackers', 'distance', 'mu'],
      inARow: 2,
      build: raiseMu,
    },
  ],
};
