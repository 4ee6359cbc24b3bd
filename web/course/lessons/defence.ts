import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import type { Step } from '../../explain/step';
import { who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { addFalseLinks } from '../../model/edits';
import type { Rng } from '../../model/rng';
import { attackersQuestion } from '../../slides/judges/attackers';
import { crowdOf, everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { pairAttacks } from '../counterexample';
import { ACCOUNTS, attackOnDefendedKite, hidesPattern, inHundredths, RUNS, successRates } from '../lab';
import type { Lesson } from '../lesson';
import { fixedRng, networkWhere } from '../networks';
import { multipleChoice, standardSlide, withoutSteps, withText } from '../questions';
import { repairWithOneLink, workedRepair } from '../repair';

async function repairedKite(ask: EngineClient): Promise<[before: Doc, after: Doc]> {
  const kite = await EXAMPLES.kite.build(ask);
  return [kite, addFalseLinks(kite, (await ask('defend', { graph: graphOf(kite), k: 2 })).added)];
}

/** At most this share of all pairs may single out the victim, so that trying pairs blindly takes too long. */
const MOST_PAIRS = 0.1;

/** The person whom the fewest pairs of attackers single out, with those pairs. Undefined if there are too many. */
async function hardestVictim(ask: EngineClient, doc: Doc): Promise<{ victim: number; pairs: number[][] } | undefined> {
  const attacks = await pairAttacks(ask, doc, 2);
  const [hardest] = everybody(doc)
    .map((victim) => ({
      victim,
      pairs: attacks.filter(({ exposed }) => exposed.includes(victim)).map(({ pair }) => pair),
    }))
    .filter(({ pairs }) => pairs.length > 0 && pairs.length <= MOST_PAIRS * attacks.length)
    .sort((a, b) => a.pairs.length - b.pairs.length);
  return hardest;
}

/** A network that false links protect from one attacker. The student must aim two attackers at one victim. */
async function attackWithTwo(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [network, { added, victim, pairs }] = await networkWhere(ask, rng, 9, async (tried) => {
    const defence = await ask('defend', { graph: graphOf(tried), k: 2 });
    const hardest =
      defence.added.length > 0 ? await hardestVictim(ask, addFalseLinks(tried, defence.added)) : undefined;
    return hardest && { ...hardest, added: defence.added };
  });
  const doc = addFalseLinks(network, added);
  const [victimName, [example = []]] = [who(doc.network, victim), pairs];
  // Rings on other people who are alone would look like success.
  const step: Step = { victim, hidesExposed: true, legend: { 'new-link': t`false link` } };
  const question = attackersQuestion(doc, {
    task: rich(msg`Pick two attackers who together single out ${victimName}.`),
    hints: [
      rich(
        msg`Pick one attacker. The people with dashed rings are at the same distance from this attacker as ${victimName}.`,
      ),
      rich(
        msg`Now add a second attacker. Your goal is that no dashed ring is left. If no second attacker does this, change the first attacker.`,
      ),
      rich(msg`Start with ${{ attacker: who(doc.network, example.slice(0, 1)) }} as the first attacker.`),
    ],
    step,
    shown: step,
    example,
    reason: rich(
      msg`Nobody else has the same two distances as ${victimName}. The false links stop one attacker, but not two. So always ask for which ℓ a guarantee is true.`,
    ),
    fault(attackers, measurement) {
      if (attackers.length > 2) return t`You can use only two attackers.`;
      if (attackers.includes(victim)) return rich(msg`${victimName} is the victim, and cannot be an attacker.`);
      const others = crowdOf(measurement, victim).nodes.filter((node) => node !== victim);
      return others.length === 0
        ? undefined
        : rich(msg`${victimName} is still in the same crowd as ${{ others: who(doc.network, others) }}.`);
    },
  });
  return {
    doc,
    caption: rich(msg`False links protect this network against one attacker (ℓ = 1), but not against two.`),
    steps: [],
    question: { ...question, input: { kind: 'attackers', most: 2 } },
  };
}

/** The planted attack, with the repair made between planting and publishing. */
async function attackAfterRepair(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const { doc, step } = await attackOnDefendedKite(ask, fixedRng(1), 2, hidesPattern);
  const before = await successRates(ask, doc);
  const after = await successRates(ask, doc, { method: 'distances', k: 2, l: 1 });
  const bars = [
    { label: t`No repair`, share: inHundredths(before.exact) },
    { label: t`Repaired`, share: inHundredths(after.exact) },
  ];
  return {
    doc,
    caption: '',
    steps: [
      {
        ...step,
        words: t`Does the repair stop the active attack? Here an attacker planted ${ACCOUNTS} accounts, and then the publisher repaired the network. A false link touches an account, so the search for the pattern finds nothing. Press Next to try this ${RUNS} times.`,
      },
    ],
    question: multipleChoice(
      rng,
      {
        task: t`What does the repair do to this attack?`,
        hints: [t`Compare the two bars. Is the second one empty?`],
        step: { ...step, sidePanel: { kind: 'bars', title: t`How often the attack succeeds`, bars } },
      },
      [
        t`It stops only some tries`,
        t`The repair was made for one attacker. When its false links miss the accounts, the attack can still work.`,
      ],
      [t`It stops every try`, t`The attack still succeeds in some tries. The false links can miss the accounts.`],
      [t`It makes no difference at all`, t`The attack succeeds less often after the repair.`],
    ),
  };
}

export const DEFENCE: Lesson = {
  id: 'defence',
  title: msg`The defence`,
  summary: msg`Extra links protect people, but make the data less accurate.`,
  parts: [
    {
      id: 'repair',
      teaches: ['falseLink', 'leaf'],
      uses: ['network', 'singleOut', 'attackers', 'distance'],
      async build(ask) {
        const small = await EXAMPLES.paper.build(ask);
        const doc = { ...small, network: { ...small.network, names: ['Ana', 'Ben', 'Cleo', 'Dev', 'Eva'] } };
        const leaf = who(doc.network, 0);
        return withText(await standardSlide(ask, doc, { kind: 'defend' }), {
          steps: [
            {
              preview: { attackers: [0] },
              words: rich(
                msg`${leaf} has only one link. Such a person is called a leaf. If a leaf is the attacker, only one person is at distance 1, so that person is singled out. To prevent this, the publisher can add false links: links between people who are not really friends.`,
              ),
            },
          ],
          reminder: t`A leaf is a person with only one link. As an attacker, a leaf always singles out their only friend.`,
          hints: [
            rich(msg`A leaf needs a second link. So your link must start at ${leaf}.`),
            t`If your link does not work, the picture shows who is still singled out. Remove the link. Then try a link that puts another person at the same distance.`,
          ],
        });
      },
    },
    {
      id: 'cost',
      teaches: [],
      uses: ['network', 'kAnonymity', 'attackers', 'distance', 'falseLink'],
      async build(ask, rng) {
        const [before, after] = await repairedKite(ask);
        const figures = async (doc: Doc): Promise<string[]> =>
          [
            (await ask('anonymity', { graph: graphOf(doc), l: 1 })).kLowerBound,
            doc.network.edges.length,
            Number((await ask('statistics', { graph: graphOf(doc) })).averageDistance.toFixed(2)),
          ].map(formatNumber);
        const [was, is] = [await figures(before), await figures(after)];
        const rows = [t`k against one attacker`, t`Links`, t`Average distance`].map((label, row) => [
          label,
          was[row] ?? '',
          is[row] ?? '',
        ]);
        const step: Step = {
          sidePanel: { kind: 'table', head: ['', t`Real`, t`Published`], rows },
          legend: { 'new-link': t`false link` },
          hidesNames: true,
        };
        return {
          doc: after,
          caption: '',
          steps: [
            {
              ...step,
              words: rich(
                msg`To protect this network against one attacker, the publisher added ${plural({ count: after.added?.length ?? 0 }, { one: '# false link', other: '# false links' })}. Readers cannot see which links are false and which are real.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`A researcher studies how news spreads here. How do the false links change the result?`,
              hints: [t`News travels along links. What happened to the distances?`],
              step,
            },
            [
              t`News seems to spread faster than it does`,
              t`False links make paths shorter, so people seem closer than they really are. The data is now more private, but less accurate.`,
            ],
            [
              t`Not at all, because no link was removed`,
              t`All the real links are still there. But the researcher cannot see which links are false, and the distances have changed.`,
            ],
            [
              t`News seems to spread more slowly than it does`,
              t`A new link can make a distance shorter, but never longer.`,
            ],
          ),
        };
      },
    },
    {
      id: 'two-attackers',
      teaches: [],
      uses: ['network', 'singleOut', 'crowd', 'attackers', 'victim', 'distance', 'l', 'guarantee', 'falseLink'],
      build: (ask) => attackWithTwo(ask, fixedRng(1)),
      fresh: attackWithTwo,
    },
    {
      id: 'worked-repair',
      teaches: [],
      uses: ['network', 'singleOut', 'attackers', 'distance', 'falseLink', 'leaf'],
      build: (ask) => workedRepair(ask, fixedRng(1)),
      fresh: async (ask, rng) => withoutSteps(await workedRepair(ask, rng)),
    },
    {
      id: 'attack-again',
      teaches: [],
      uses: ['network', 'attackers', 'victim', 'active', 'pattern', 'falseLink'],
      build: attackAfterRepair,
    },
  ],
  skills: [
    {
      id: 'defend',
      title: msg`Defend a network`,
      uses: ['singleOut', 'attackers', 'distance', 'leaf'],
      inARow: 2,
      build: repairWithOneLink,
    },
  ],
};
