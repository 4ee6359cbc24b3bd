import { EMPTY_DOC } from '../../model/document';
import { say } from '../../model/sentence';
import { counted, listed } from '../../model/words';
import { type CoverDraft, choice, type Lesson, right, wrong } from '../activity';
import { elementName, studyCover } from '../cover-graph';

const START: CoverDraft = {
  elementCount: 5,
  sets: [
    [0, 1, 2],
    [1, 3],
    [0, 2, 4],
    [2, 3],
  ],
  k: 2,
  chosen: [],
};
const doc = { ...EMPTY_DOC, title: 'Set cover' };

export const HARDNESS: Lesson = {
  id: 'hardness',
  title: 'Why it is hard',
  summary: 'Set cover, hidden in a network.',
  parts: [
    async () => ({
      doc,
      text: say`Set cover asks for the fewest sets that hold every element, and is NP-hard. Here it is as a network: ${START.k} hubs linked to all, and a group of clones for each element and each set. A set is linked to the elements that it does not hold.`,
      task: say`Choose as few sets as cover every element, and watch μ fall to ${START.k}. You may edit the sets too.`,
      hint: 'An attacker in a set sees that set’s elements at distance 2, and so tells them from the hubs.',
      input: { kind: 'cover', start: START },
      async check(ask, _doc, { cover = START }) {
        const { mu, uncovered, optimum } = await studyCover(ask, cover);
        const size = cover.chosen.length;
        if (mu === undefined) return wrong('Choose a set first: pick it in the table or in the picture.');
        if (mu !== cover.k)
          return wrong(
            say`No chosen set holds ${listed(uncovered.map(elementName))}. Those clones still hide with the hubs, and μ = ${mu}.`,
          );
        if (size > optimum.length)
          return wrong(
            say`That is a cover, and μ = ${mu}. But the solver reaches it with ${counted(optimum.length, 'attacker')}, so a smaller cover exists.`,
          );
        return right(
          say`Yes. A cover of ${size} is a set of ${counted(size, 'attacker')} who leave the hubs by themselves: μ = ${mu}. The smallest of one kind is the smallest of the other.`,
        );
      },
    }),
    async (ask) => {
      const cover = { ...START, chosen: (await studyCover(ask, START)).optimum };
      const { scene } = await studyCover(ask, cover);
      return {
        doc,
        scene,
        solvedScene: scene,
        text: 'Every set-cover instance turns into such a network quickly, and the fewest attackers with μ = k turn back into a smallest cover.',
        task: 'What does that prove?',
        hint: 'Which problem could you solve, if you had a fast method for the other?',
        ...choice(
          [
            'A fast method for set cover would solve “exactly k”',
            wrong(
              'That is the other direction. We turned set cover into a network, and not every network comes from set cover.',
            ),
          ],
          [
            'A fast method for “exactly k” would solve set cover',
            right(
              'Yes, so “exactly k” is NP-hard. Antidim still proves most real cases at once, but some networks will always be slow unless P = NP.',
            ),
          ],
        ),
      };
    },
  ],
};
