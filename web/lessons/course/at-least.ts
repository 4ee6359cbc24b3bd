import { generated } from '../../examples/families';
import { EXAMPLES } from '../../examples/gallery';
import { joined, say, type Words, who } from '../../model/sentence';
import { type Lesson, measure, picking, right, withAttackers, wrong } from '../activity';
import { goalActivity } from '../goals';

const K = 3;

export const AT_LEAST: Lesson = {
  id: 'at-least',
  title: 'At least k is easy',
  summary: 'Why the smallest crowd must join.',
  parts: [
    async (ask) => {
      const doc = withAttackers(await EXAMPLES.kite.build(ask), 'Jane');
      const { classes } = await measure(ask, doc);
      const needed = [...doc.attackers, ...classes.flatMap(({ nodes }) => (nodes.length < K ? nodes : []))];
      const named = (nodes: readonly number[]): Words => who(doc.network, nodes);
      return {
        doc,
        text: say`We want μ ≥ ${K}, with Jane among the attackers. Crowds never grow, so a crowd of fewer than ${K} can only vanish: all its people must become attackers. There is nothing to choose.`,
        task: say`Add everybody whom Jane alone puts in a crowd of fewer than ${K}, and nobody else.`,
        hint: say`With Jane alone the crowds are: ${joined(
          classes.map(({ nodes }) => named(nodes)),
          '; ',
        )}.`,
        ...picking(({ mu }, { attackers }) => {
          const [missing, extra] = [
            needed.filter((node) => !attackers.includes(node)),
            attackers.filter((node) => !needed.includes(node)),
          ];
          if (extra.length > 0)
            return wrong(
              say`Jane alone leaves ${named(extra)} in a crowd of ${K} or more, so the rule does not force that yet.`,
            );
          if (missing.length > 0)
            return wrong(say`${named(missing)} must be in the set too: Jane, and every crowd of hers under ${K}.`);
          return right(
            say`Yes. Now μ = ${mu}${mu < K ? ', so the rule applies again' : ''}. Repeat it until μ ≥ ${K} or nobody is left. Doing so from every start is Algorithm I.`,
          );
        }),
      };
    },
    async (ask) =>
      goalActivity(
        await generated(ask, 'hypercube', [3]),
        { kind: 'at-least', k: K },
        {
          text: 'Now be Algorithm I yourself, on a cube. Since no step has a choice, it takes polynomial time, and its answer is the fewest.',
          hint: 'Pick anybody. Then add whoever is in a crowd that is too small.',
        },
      ),
  ],
};
