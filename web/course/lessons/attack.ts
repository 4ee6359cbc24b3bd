import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { runAttack, type Story } from '../../explain/attack-plan';
import { attackSteps, matchCount, trialBars, unmasked } from '../../explain/attack-story';
import type { Step } from '../../explain/step';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { linkedTo, nameOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { everybody, graphOf, personNamed } from '../../slides/questions/kind';
import type { ResolvedQuestion } from '../../slides/resolved';
import type { Lesson } from '../lesson';
import { fixedRng, friendCounts, networkWhere } from '../networks';
import { multipleChoice } from '../questions';

const ACCOUNTS = 4;
const RUNS = 200;
/** They are at the edge of the picture, so the planted links do not cross anybody. */
const VICTIMS = ['Andre', 'Beverley'];
const patternLegend = (): Step['legend'] => ({ attacker: t`planted account`, 'new-link': t`pattern` });

/** Whether a task is suitable, given the accounts linked to its victim (`own`) and those linked to each other victim. */
type AccountFilter = (own: readonly number[], others: readonly (readonly number[])[]) => boolean;

const shared = (own: readonly number[], other: readonly number[]): number =>
  other.filter((account) => own.includes(account)).length;
const sharingOne: AccountFilter = (own, others) =>
  others.every((other) => other.length < 3 && shared(own, other) === 1);
/** Somebody else has both accounts and a third, so that “and from no other account” matters. */
const sharingBoth: AccountFilter = (own, others) =>
  others.every(({ length }) => length <= 3) && others.some((other) => shared(own, other) === 2);

/** An attack in which the pattern fits only one place, and the first victim is linked to two accounts. */
async function successfulAttack(
  ask: EngineClient,
  doc: Doc,
  victims: readonly number[],
  rng: Rng,
  accepts: AccountFilter,
): Promise<Story> {
  for (;;) {
    const plan = { victims, accounts: ACCOUNTS, seed: rng.below(2 ** 31) };
    const [own = [], ...others] = (await ask('attack', { graph: graphOf(doc), ...plan })).signatures;
    if (own.length !== 2 || !accepts(own, others)) continue;
    const story = await runAttack(ask, doc.network, plan);
    if (matchCount(story) === 1) return story;
  }
}

function findVictim(doc: Doc, story: Story): ResolvedQuestion {
  const { publishedAs, signatures } = story.attack;
  const accounts = publishedAs.slice(doc.network.names.length);
  const [victim = 0] = story.victims;
  const scene = unmasked(doc.network, story, []);
  // A plain name, since a chip would point at the answer.
  const victimName = nameOf(doc.network, victim);
  const victimAccounts = who(
    scene.network,
    (signatures[0] ?? []).map((account) => accounts[account] ?? 0),
  );
  function whyNot(node: number): RichText {
    if (accounts.includes(node)) return t`That is one of the attacker’s own accounts.`;
    const linked = accounts.filter((account) => linkedTo(story.released.network, node).includes(account));
    return linked.length === 0
      ? rich(msg`That person is not linked to any account. ${victimName} is linked to ${victimAccounts}.`)
      : rich(
          msg`That person is linked to ${{ accounts: who(scene.network, linked) }}. ${victimName} is linked to ${victimAccounts}, and to no other account.`,
        );
  }
  return peopleQuestion({
    task: rich(msg`${victimName} is linked to ${victimAccounts}, and to no other planted account. Pick ${victimName}.`),
    hints: [
      t`Start at one of these two accounts, and follow its solid links.`,
      t`Check each person that you reach. The victim is also linked to the second account, but not to any other planted account.`,
    ],
    step: { scene, legend: patternLegend() },
    shown: { scene: unmasked(doc.network, story, story.victims), legend: patternLegend() },
    any: true,
    wanted: [publishedAs[victim] ?? 0],
    reason: t`Each victim is linked to a different set of accounts. So the attacker can single out the victim, and can then see all the victim’s links.`,
    whyNot,
  });
}

export const ATTACK: Lesson = {
  id: 'attack',
  title: msg`The active attack`,
  summary: msg`An attacker adds fake accounts, and finds them again later.`,
  parts: [
    {
      id: 'planting',
      teaches: ['active', 'pattern'],
      uses: ['network', 'singleOut', 'attackers', 'victim'],
      async build(ask) {
        const doc = await EXAMPLES.kite.build(ask);
        const story = await successfulAttack(
          ask,
          doc,
          VICTIMS.map((name) => personNamed(doc, name)),
          fixedRng(1),
          sharingOne,
        );
        const [planted, published] = attackSteps(doc, story);
        const pattern: Step['sidePanel'] = { kind: 'pattern', story, placing: ACCOUNTS };
        return {
          doc,
          caption: '',
          steps: [
            {
              scene: planted?.scene,
              legend: { attacker: t`planted account`, 'new-link': t`planted link` },
              words: rich(
                msg`An active attacker changes the network before it is published. The attacker adds, or “plants”, ${plural({ count: ACCOUNTS }, { one: '# fake account', other: '# fake accounts' })}. The links between these accounts form a random pattern. Then the accounts send friend requests, so that each victim is linked to a different set of accounts.`,
              ),
            },
            {
              scene: published?.scene,
              sidePanel: pattern,
              words: t`The network is published without names, and it is drawn differently. So the attacker must first find the fake accounts again. To do this, the attacker searches for their pattern of links.`,
            },
            {
              scene: unmasked(doc.network, story, []),
              legend: patternLegend(),
              words: t`The pattern appears in only one place in the network. So the attacker now knows which account is which.`,
            },
          ],
          question: findVictim(doc, story),
        };
      },
    },
    {
      id: 'trials',
      teaches: [],
      uses: ['network', 'attackers', 'victim', 'pattern'],
      async build(ask, rng) {
        const doc = await EXAMPLES.kite.build(ask);
        const victims = VICTIMS.map((name) => personNamed(doc, name));
        const rows = await ask('trialAttacks', {
          graph: graphOf(doc),
          victims,
          mostAccounts: 6,
          runs: RUNS,
          seed: rng.below(2 ** 31),
        });
        const results: Step = {
          marked: victims,
          legend: { marked: t`victim` },
          sidePanel: {
            kind: 'bars',
            title: t`How often the attack succeeds, in ${plural({ count: RUNS }, { one: '# try', other: '# tries' })} for each number of accounts`,
            bars: trialBars(rows),
          },
        };
        return {
          doc,
          caption: '',
          steps: [
            {
              ...results,
              sidePanel: undefined,
              words: rich(
                msg`The attack succeeds if it finds every victim. It can fail if some real people are linked in the same pattern as the accounts. Then the attacker does not know which group is the right one. Press Next to try the attack ${plural({ count: RUNS }, { one: '# time', other: '# times' })} with each number of accounts.`,
              ),
            },
            {
              ...results,
              words: t`The attack also works in large networks. One experiment used 7 accounts in a network of 4.4 million people. For about 2,400 pairs of people, it found out whether they were linked (Backstrom, Dwork and Kleinberg, 2007).`,
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Why do 6 accounts work better than 3?`,
              hints: [
                t`The links between the accounts are chosen at random.`,
                t`How likely is it that some real people are linked in exactly the same way?`,
              ],
              step: results,
            },
            [
              t`A larger pattern rarely appears by chance`,
              t`Any two friends look like two linked accounts. But six real people are almost never linked exactly like the six accounts. From now on, we assume that the attacker has found the accounts. We call these accounts the attackers.`,
            ],
            [
              t`More accounts are closer to the victims`,
              t`Each victim is linked to an account, even if there are only a few accounts. The difficult part is to find the accounts again.`,
            ],
            [
              t`An attacker must own much of the network`,
              t`Seven accounts were enough among 4.4 million people. So a very small part of the network is enough.`,
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'planted',
      title: msg`Find a victim from planted accounts`,
      uses: ['network', 'singleOut', 'attackers', 'victim', 'active', 'pattern'],
      inARow: 3,
      async build(ask, rng) {
        // A leaf makes the picture wider, which leaves less room for the accounts.
        const [doc] = await networkWhere(ask, rng, 8, (tried) => !friendCounts(tried).includes(1) || undefined);
        const story = await successfulAttack(ask, doc, rng.shuffled(everybody(doc)).slice(0, 3), rng, sharingBoth);
        return {
          doc,
          caption: t`The attacker has found the planted accounts in a published network.`,
          steps: [],
          question: findVictim(doc, story),
        };
      },
    },
  ],
};
