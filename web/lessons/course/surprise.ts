import { EXAMPLES } from '../../examples/gallery';
import { say, who } from '../../model/sentence';
import { counted } from '../../model/words';
import { choice, type Lesson, measure, personNamed, picking, right, withAttackers, wrong } from '../activity';

export const SURPRISE: Lesson = {
  id: 'surprise',
  title: 'More attackers can raise μ',
  summary: 'The surprise behind the algorithms.',
  parts: [
    async (ask) => {
      const doc = withAttackers(await EXAMPLES.kite.build(ask), 'Jane');
      const before = (await measure(ask, doc)).mu;
      return {
        doc,
        text: say`With Jane as the attacker, μ = ${before}. Each new attacker adds a distance, which can only split crowds. So surely μ cannot go up?`,
        task: say`Keep Jane, and add attackers until μ is above ${before}.`,
        hint: 'Attackers belong to no crowd. What if the people who are alone were attackers?',
        ...picking(({ mu, classes }, { attackers, network }) => {
          if (!attackers.includes(personNamed(doc, 'Jane'))) return wrong('Jane must stay an attacker.');
          if (mu > before)
            return right(say`Yes: with ${counted(attackers.length, 'attacker')}, μ rose from ${before} to ${mu}.`);
          const alone = classes.flatMap(({ nodes }) => (nodes.length === mu ? nodes : []));
          return wrong(say`μ is still ${mu}, because of ${who(network, alone)}.`);
        }),
      };
    },
    async (ask) => {
      const doc = withAttackers(await EXAMPLES.kite.build(ask), 'Jane', 'Ike', 'Heather');
      return {
        doc,
        text: say`Jane, Ike and Heather together leave μ = ${(await measure(ask, doc)).mu}, more than Jane alone.`,
        task: 'Why did μ go up?',
        hint: 'Compare the crowds with those that Jane saw alone. Did any of them grow?',
        ...choice(
          [
            'Small crowds merged into larger ones',
            wrong('Crowds never merge: two people whom Jane tells apart stay apart, whoever joins her.'),
          ],
          [
            'The people in the smallest crowds became attackers',
            right(
              'Yes. Nobody became safer: the most exposed people just stopped counting. This is the only way to raise μ, and the paper’s algorithms are built on it.',
            ),
          ],
          ['The distances changed', wrong('No link was added or removed, so every distance is the same as before.')],
        ),
      };
    },
  ],
};
