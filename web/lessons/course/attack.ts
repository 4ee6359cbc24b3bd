import type { Dice } from '../../decks/dice';
import type { Beat, PosedQuestion } from '../../decks/posed';
import { everybody, graphOf, personNamed } from '../../decks/questions/kind';
import type { Ask } from '../../engine/bridge';
import { EXAMPLES } from '../../examples/gallery';
import type { Doc } from '../../model/document';
import { linkedTo, nameOf } from '../../model/network';
import { listed } from '../../model/words';
import { choosing, networkWhere, picking, settled } from '../asking';
import { runAttack, type Story } from '../attack-plan';
import { accountName, chaptersOf, matchCount, TRIALS_TITLE, trialBars, unmasked } from '../attack-story';
import type { Lesson } from '../lesson';

const ACCOUNTS = 4;
const RUNS = 200;
const FOUND = { attacker: 'planted account', 'new-link': 'pattern' };

/** An attack whose accounts can be found, and whose first victim shares an account with another. */
async function clearAttack(ask: Ask, doc: Doc, victims: readonly number[], dice: Dice): Promise<Story> {
  for (;;) {
    const story = await runAttack(ask, doc.network, { victims, accounts: ACCOUNTS, seed: dice.below(2 ** 31) });
    const [first = [], ...others] = story.attack.signatures;
    const overlaps = others.some((accounts) => accounts.some((account) => first.includes(account)));
    if (matchCount(story) === 1 && first.length === 2 && overlaps && others.every(({ length }) => length < 3))
      return story;
  }
}

function findVictim(doc: Doc, story: Story): PosedQuestion {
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
    beat: { scene: unmasked(doc.network, story, []), legend: FOUND },
    shown: { scene: unmasked(doc.network, story, story.victims), legend: FOUND },
    any: true,
    wanted: [publishedAs[victim] ?? 0],
    reason: 'Each victim was given a set of accounts of their own, so that set singles them out, with all their links.',
    whyNot: (node) =>
      accounts.includes(node)
        ? 'That is one of the attacker’s own accounts.'
        : `That person is linked to ${accountsOf(node) || 'no account'}.`,
  });
}

export const ATTACK: Lesson = {
  id: 'attack',
  title: 'The active attack',
  summary: 'Add the details that you will look for.',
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
          ['Garth', 'Carol'].map((name) => personNamed(doc, name)),
          settled(1),
        );
        const [planted, published] = chaptersOf(doc, story);
        const pattern: Beat['aside'] = { kind: 'pattern', story, placing: ACCOUNTS };
        return {
          doc,
          caption: '',
          beats: [
            {
              scene: planted?.scene,
              legend: { attacker: 'planted account', 'new-link': 'planted link' },
              words: `An active attacker acts before the network is published. They plant ${ACCOUNTS} fake accounts, link them to each other in a random pattern, and get each victim to accept links from a different set of them.`,
            },
            {
              scene: published?.scene,
              aside: pattern,
              words:
                'The network is published, shuffled and without names. The attacker must first find their own accounts, by their pattern.',
            },
            {
              scene: unmasked(doc.network, story, []),
              legend: FOUND,
              aside: pattern,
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
      async build(ask, dice) {
        const doc = await EXAMPLES.kite.build(ask);
        const victims = ['Garth', 'Carol'].map((name) => personNamed(doc, name));
        const rows = await ask('trialAttacks', {
          graph: graphOf(doc),
          victims,
          mostAccounts: 6,
          runs: RUNS,
          seed: dice.below(2 ** 31),
        });
        const results: Beat = {
          marked: victims,
          legend: { marked: 'victim' },
          aside: { kind: 'bars', title: `${TRIALS_TITLE}, in ${RUNS} tries each`, bars: trialBars(rows) },
        };
        return {
          doc,
          caption: '',
          beats: [
            {
              ...results,
              aside: undefined,
              words: `The attack succeeds when it identifies every victim. It fails when the pattern fits elsewhere too, and so points to other people. Press Next to try it ${RUNS} times with each number of accounts.`,
            },
            {
              ...results,
              words:
                'It works at scale too: in an experiment on 4.4 million people, 7 accounts revealed whether some 2,400 pairs were linked (Backstrom, Dwork and Kleinberg, 2007).',
            },
          ],
          question: choosing(
            dice,
            {
              task: 'Why do a few more accounts help so much?',
              hints: [
                'Each pair of accounts is linked or not, as by the toss of a coin.',
                'How likely is it that other people happen to be linked in just that way?',
              ],
              beat: results,
            },
            [
              'A larger pattern rarely occurs by chance',
              'Each account multiplies the possible patterns, so lookalikes soon vanish. From here on we take the accounts as found, and simply call them the attackers.',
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
      title: 'Find a victim from planted accounts',
      uses: ['network', 'singleOut', 'attackers', 'victim', 'active', 'pattern'],
      inARow: 3,
      async build(ask, dice) {
        const [doc] = await networkWhere(ask, dice, 8, () => true);
        const story = await clearAttack(ask, doc, dice.shuffled(everybody(doc)).slice(0, 3), dice);
        return {
          doc,
          caption: 'The attacker has found their accounts in a published network.',
          beats: [],
          question: findVictim(doc, story),
        };
      },
    },
  ],
};
