import { toGraph } from '../../engine/types';
import { generated } from '../../examples/families';
import { say } from '../../model/sentence';
import { counted, formatNumber } from '../../model/words';
import { choice, type Lesson, right, wrong } from '../activity';
import { goalActivity } from '../goals';

const PEOPLE = 100;
const K = PEOPLE - 1;
const RUNS = 1000;

export const PROOF: Lesson = {
  id: 'proof',
  title: 'Check the proof',
  summary: 'Run the randomized algorithm a thousand times.',
  parts: [
    async (ask) =>
      goalActivity(
        await generated(ask, 'star', [PEOPLE]),
        { kind: 'at-least', k: K },
        {
          text: say`Algorithm III saves time by starting from a few random people instead of all. Before we test it on this star of ${PEOPLE}, find out which starts succeed.`,
          hint: 'Who sees everybody else at the same distance?',
        },
      ),
    async (ask) => {
      const doc = await generated(ask, 'star', [PEOPLE]);
      const request = { graph: toGraph(doc.network), k: K };
      const { draws } = await ask('trialRandomized', { ...request, runs: 1 });
      return {
        doc,
        text: say`With k = ${K}, Algorithm III makes ${counted(draws, 'draw')}. The paper claims that it is right with probability at least 1 − 1/n². Its proof assumes that at least k starts succeed.`,
        task: 'Run the experiment. What does it show?',
        hint: say`How many of the ${PEOPLE} starts succeed here? How likely are ${draws} draws to hit one?`,
        experiment: {
          label: `Run it ${formatNumber(RUNS)} times`,
          async run(asking, seed) {
            const { runs, successes, claimed } = await asking('trialRandomized', {
              ...request,
              runs: RUNS,
              seed: seed * RUNS,
            });
            const bars = [
              { label: 'Claimed', share: claimed },
              { label: 'Measured', share: successes / runs },
            ];
            return { title: `Right in ${formatNumber(successes)} of ${counted(runs, 'run')}`, bars };
          },
        },
        ...choice(
          [
            'The claim holds; we were unlucky',
            wrong('Run it again: bad luck does not strike hundreds of times in every thousand.'),
          ],
          ['The star has no answer to find', wrong(say`It has one: the centre alone leaves a crowd of ${K}.`)],
          [
            'The proof’s assumption fails here',
            right(
              'Yes. Only the centre succeeds, and most runs never draw it. That is why Antidim never calls a result of III or IV optimal.',
            ),
          ],
        ),
      };
    },
  ],
};
