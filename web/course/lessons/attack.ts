import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { runAttack, type Story } from '../../explain/attack-plan';
import { accountName, chaptersOf, matchCount, TRIALS_TITLE, trialBars, unmasked } from '../../explain/attack-story';
import type { Step } from '../../explain/step';
import { listed } from '../../i18n/legacy';
import type { Doc } from '../../model/document';
import { linkedTo, nameOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { everybody, graphOf, personNamed } from '../../slides/questions/kind';
import type { ResolvedQuestion } from '../../slides/resolved';
import { choosing, networkWhere, picking, settled } from '../asking';
import type { Lesson } from '../lesson';
import { friendCounts } from './passive';

const ACCOUNTS = 4;
const RUNS = 200;
/** At the rim of the kite, so that the planted links cross nobody. */
const VICTIMS = ['Andre', 'Beverley'];
const FOUND = { attacker: 'planted account', 'new-link': 'pattern' };

/** The other victims' accounts, beside the two of the victim to be found. */
type Rivals = (own: readonly number[], others: readonly (readonly number[])[]) => boolean;

const shared = (own: readonly number[], other: readonly number[]): number =>
  other.filter((account) => own.includes(account)).length;
const sharingOne: Rivals = (own, others) => others.every((other) => other.length < 3 && shared(own, other) === 1);
/** Somebody else has both accounts and a third, so that “and from no other account” matters. */
const sharingBoth: Rivals = (own, others) =>
  others.every(({ length }) => length <= 3) && others.some((other) => shared(own, other) === 2);

/** An attack whose accounts can be found, and whose first victim has two of them. */
async function clearAttack(
  ask: EngineClient,
  doc: Doc,
  victims: readonly number[],
  rng: Rng,
  rivals: Rivals,
): Promise<Story> {
  for (;;) {
    const plan = { victims, accounts: ACCOUNTS, seed: rng.below(2 ** 31) };
    const [own = [], ...others] = (await ask('attack', { graph: graphOf(doc), ...plan })).signatures;
    if (own.length !== 2 || !rivals(own, others)) continue;
    const story = await runAttack(ask, doc.network, plan);
    if (matchCount(story) === 1) return story;
  }
}

function findVictim(doc: Doc, story: Story): ResolvedQuestion {
  const { publishedAs, signatures } = story.attack;
  const accounts = publishedAs.slice(doc.network.names.length);
  const [victim = 0] = story.victims;
  const [name, own] = [nameOf(doc.network, victim), listed(signatures[0]?.map(accountName) ?? [])];
  const accountsOf = (node: number): string =>
    listed(
      accounts.flatMap((account, index) =>
        linkedTo(story.released.network, node).includes(account) ? accountName(index) : [],
      ),
    );
  return picking({
    task: `${name} had accepted links from ${own}, and from no other account. Pick ${name}.`,
    hints: [
      'Follow the solid links out of one of those two accounts.',
      'Of the people whom you reach, keep the one who is linked to the other account too, and to no third.',
    ],
    step: { scene: unmasked(doc.network, story, []), legend: FOUND },
    shown: { scene: unmasked(doc.network, story, story.victims), legend: FOUND },
    any: true,
    wanted: [publishedAs[victim] ?? 0],
    reason: 'Each victim was given a set of accounts of their own, so that set singles them out, with all their links.',
    whyNot: (node) =>
      accounts.includes(node)
        ? 'That is one of the attacker’s own accounts.'
        : `That person is linked to ${accountsOf(node) || 'no account'}, but ${name} to just ${own}.`,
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
        const story = await clearAttack(
          ask,
          doc,
          VICTIMS.map((name) => personNamed(doc, name)),
          settled(1),
          sharingOne,
        );
        const [planted, published] = chaptersOf(doc, story);
        const pattern: Step['sidePanel'] = { kind: 'pattern', story, placing: ACCOUNTS };
        return {
          doc,
          caption: '',
          steps: [
            {
              scene: planted?.scene,
              legend: { attacker: 'planted account', 'new-link': 'planted link' },
              words: `An active attacker acts before the network is published. They plant ${ACCOUNTS} fake accounts, link them to each other in a random pattern, and get each victim to accept links from a different set of them.`,
            },
            {
              scene: published?.scene,
              sidePanel: pattern,
              words:
                'The network is published, shuffled and without names. The attacker must first find their own accounts, by their pattern.',
            },
            {
              scene: unmasked(doc.network, story, []),
              legend: FOUND,
              words: 'A search finds just one place that fits the pattern. The accounts have their names again.',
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
          legend: { marked: 'victim' },
          sidePanel: { kind: 'bars', title: `${TRIALS_TITLE}, in ${RUNS} tries each`, bars: trialBars(rows) },
        };
        return {
          doc,
          caption: '',
          steps: [
            {
              ...results,
              sidePanel: undefined,
              words: `The attack succeeds when it identifies every victim. It fails when the pattern fits elsewhere too, and so points to other people. Press Next to try it ${RUNS} times with each number of accounts.`,
            },
            {
              ...results,
              words:
                'It works at scale too: in an experiment on 4.4 million people, 7 accounts revealed whether some 2,400 pairs were linked (Backstrom, Dwork and Kleinberg, 2007).',
            },
          ],
          question: choosing(
            rng,
            {
              task: 'Why do 6 accounts beat 3?',
              hints: [
                'Each pair of accounts is linked or not, as by the toss of a coin.',
                'How likely is it that other people happen to be linked in just that way?',
              ],
              step: results,
            },
            [
              'A larger pattern rarely occurs by chance',
              'Any two friends look like a pattern of two, but hardly any six people are linked just like the six accounts. From here on we take the accounts as found, and call them the attackers.',
            ],
            [
              'More accounts come closer to the victims',
              'Each victim is linked to an account however few there are. The hard part is finding the accounts.',
            ],
            [
              'The accounts must be a large share of the network',
              'Seven were enough among 4.4 million people. Their number matters, not their share.',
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
        // A tail of people would take the picture's room from the accounts.
        const [doc] = await networkWhere(ask, rng, 8, (tried) => !friendCounts(tried).includes(1) || undefined);
        const story = await clearAttack(ask, doc, rng.shuffled(everybody(doc)).slice(0, 3), rng, sharingBoth);
        return {
          doc,
          caption: 'The planted accounts have been found in a published network.',
          steps: [],
          question: findVictim(doc, story),
        };
      },
    },
  ],
};
