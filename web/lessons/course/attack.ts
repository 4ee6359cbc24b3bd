import type { Ask } from '../../engine/bridge';
import { toGraph } from '../../engine/types';
import { STUDY_GROUP } from '../../examples/study-group';
import { linkedTo } from '../../model/network';
import { say } from '../../model/sentence';
import { listed } from '../../model/words';
import { choice, type Lesson, personNamed, right, wrong } from '../activity';
import { runAttack, type Story } from '../attack-plan';
import { accountName, matchCount, TRIALS_TITLE, trialBars, unmasked } from '../attack-story';

const doc = { ...STUDY_GROUP, attackers: [] };
const victims = ['Hana', 'Tova'].map((name) => personNamed(doc, name));
const RUNS = 200;

async function successfulAttack(ask: Ask): Promise<Story> {
  for (let seed = 1; ; seed++) {
    const story = await runAttack(ask, doc.network, { victims, accounts: 4, seed });
    if (matchCount(story) === 1) return story;
  }
}

export const ATTACK: Lesson = {
  id: 'attack',
  title: 'The attack',
  summary: 'How attackers find themselves.',
  parts: [
    async (ask) => {
      const story = await successfulAttack(ask);
      const { publishedAs, signatures } = story.attack;
      const accounts = publishedAs.slice(doc.network.names.length);
      const accountsOf = (node: number): string =>
        listed(
          accounts.flatMap((account, index) =>
            linkedTo(story.released.network, node).includes(account) ? accountName(index) : [],
          ),
        );
      const signature = listed(signatures[0]?.map(accountName) ?? []);
      return {
        doc,
        scene: unmasked(doc.network, story, []),
        solvedScene: unmasked(doc.network, story, [...doc.network.names.keys()]),
        text: say`Before this network was published, the attacker made ${story.accounts} accounts and linked them in a random pattern. Just one place fits that pattern, so they have found their accounts again.`,
        task: say`Hana had accepted links from ${signature}, and from no other account. Pick Hana.`,
        hint: say`Follow the links out of ${signature}. Leave out anybody who is linked to a further account.`,
        input: { kind: 'person' },
        async check(_ask, _doc, { value }) {
          if (value === undefined) return wrong('Pick a person first.');
          if (accounts.includes(value)) return wrong('That is one of the attacker’s own accounts.');
          if (value !== publishedAs[victims[0] ?? 0])
            return wrong(
              say`That person is linked to ${accountsOf(value) || 'no account'}; Hana is linked to ${signature}.`,
            );
          return right('Yes. Each victim has their own set of accounts, so the attacker now sees all of Hana’s links.');
        },
      };
    },
    async () => ({
      doc,
      text: 'The attack succeeds when it identifies every victim. It fails when the pattern also fits elsewhere, and so points to other people too.',
      task: 'Run the experiment. Why do more accounts help?',
      hint: 'Each pair of accounts is linked or not by the toss of a coin. How many patterns are there?',
      experiment: {
        label: `Attack ${RUNS} times with each number of accounts`,
        run: async (ask, seed) => ({
          title: TRIALS_TITLE,
          bars: trialBars(
            await ask('trialAttacks', { graph: toGraph(doc.network), victims, mostAccounts: 7, runs: RUNS, seed }),
          ),
        }),
      },
      ...choice(
        [
          'They bring the victims closer',
          wrong('Each victim is linked to an account however few there are. The hard part is finding the accounts.'),
        ],
        [
          'A larger random pattern rarely occurs by chance',
          right(
            'Yes. Each account adds a coin toss for every other, so look-alikes soon become rare. A larger network needs only a few more.',
          ),
        ],
      ),
    }),
  ],
};
