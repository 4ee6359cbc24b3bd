import { EXAMPLES } from '../../examples/gallery';
import { say, who } from '../../model/sentence';
import { counted } from '../../model/words';
import { choice, type Lesson, right, wrong } from '../activity';
import { goalActivity, optimumFor } from '../goals';

export const EXACTLY: Lesson = {
  id: 'exactly',
  title: 'Exactly k',
  summary: 'Gaps and trade-offs.',
  parts: [
    async (ask) => {
      const [doc, goal] = [await EXAMPLES.karate.build(ask), { kind: 'exactly', k: 6 } as const];
      const { attackers } = await optimumFor(ask, doc, goal);
      return goalActivity(doc, goal, {
        text: 'The fewest attackers whose smallest crowd has exactly k people is the k-metric antidimension. It behaves far less tamely than “at least k”.',
        hint: say`Try ${who(doc.network, attackers)}.`,
      });
    },
    async (ask) => {
      const doc = await EXAMPLES.karate.build(ask);
      const five = await optimumFor(ask, doc, { kind: 'exactly', k: 5 });
      const six = await optimumFor(ask, doc, { kind: 'exactly', k: 6 });
      const size = counted(five.size ?? 0, 'attacker');
      return {
        doc: { ...doc, attackers: six.attackers },
        text: say`μ = 6 took ${counted(six.size ?? 0, 'attacker')}. The club has ${doc.network.names.length} members.`,
        task: 'Predict: how many attackers does μ = 5 take?',
        hint: 'A new attacker splits many crowds at once. Every piece under 5 must join, and splits the rest further.',
        ...choice(
          [
            'A handful',
            wrong(say`No. Every small set has a μ above 5 or below it: the engine proves that it takes far more.`),
          ],
          [
            'Most of the club',
            {
              ...right(
                say`Yes: ${size}, shown now. Once a crowd is cut, the pieces join in an avalanche, until just one crowd of 5 is left.`,
              ),
              attackers: five.attackers,
            },
          ],
          ['It is impossible', wrong('There is such a set, though you would hardly find it by clicking.')],
        ),
      };
    },
    async (ask) =>
      goalActivity(
        await EXAMPLES.karate.build(ask),
        { kind: 'exactly', k: 7 },
        {
          text: 'Some values of k are skipped altogether, though larger ones are reached. The chart in Solve marks such gaps with a cross.',
          hint: 'Try a few sets. If μ always jumps past 7, dare to say so: the engine will check.',
        },
      ),
  ],
};
