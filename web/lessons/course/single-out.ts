import { toGraph } from '../../engine/types';
import { generated } from '../../examples/families';
import { EXAMPLES } from '../../examples/gallery';
import { say, who } from '../../model/sentence';
import { people } from '../../model/words';
import { crowdOf, type Lesson, personNamed, picking, right, wrong } from '../activity';
import { goalActivity } from '../goals';

const HARD_TO_FIND = '18';

export const SINGLE_OUT: Lesson = {
  id: 'single-out',
  title: 'Singling one person out',
  summary: 'Leaves, 4-cycles and greedy set cover.',
  parts: [
    async (ask) => {
      const doc = await EXAMPLES.florence.build(ask);
      return goalActivity(
        doc,
        { kind: 'single-out', victim: personNamed(doc, 'Medici') },
        {
          text: 'These are marriages between families of Florence. A leaf is a node with a single link. As an attacker it sees just one node at distance 1.',
          hint: 'Find a leaf that is linked to the Medici.',
        },
      );
    },
    async (ask) =>
      goalActivity(
        await generated(ask, 'petersen', []),
        { kind: 'single-out', victim: 0 },
        {
          text: 'This network has no leaf, but it has no cycle of four either. So two people never share two neighbours: that would close such a cycle.',
          hint: 'Take two of the victim’s neighbours. Who else could be at distance 1 from both?',
        },
      ),
    async (ask) => {
      const doc = await EXAMPLES.karate.build(ask);
      const victim = personNamed(doc, HARD_TO_FIND);
      const { crowd = 0, attacker = 0 } = (await ask('exposure', { graph: toGraph(doc.network) }))[victim] ?? {};
      return {
        doc,
        text: 'In general this is set cover. An attacker rules out everybody at another distance than the victim, and together they must rule out all. The greedy method first takes whoever rules out the most.',
        task: say`Pick the one attacker who leaves ${who(doc.network, victim)} in the smallest crowd.`,
        hint: say`The best leaves a crowd of ${crowd}. Look around ${who(doc.network, attacker)}.`,
        ...picking((measurement, { attackers }) => {
          if (attackers.length > 1 || attackers.includes(victim))
            return wrong(say`Pick just one attacker, and not ${who(doc.network, victim)}.`);
          const left = crowdOf(measurement, victim).nodes.length;
          return left > crowd
            ? wrong(say`This one leaves a crowd of ${people(left)}. Another rules out more.`)
            : right(say`Yes: a crowd of ${left} is left. That is greedy’s first choice.`);
        }),
        input: { kind: 'attackers', victim },
      };
    },
    async (ask) => {
      const doc = await EXAMPLES.karate.build(ask);
      const victim = personNamed(doc, HARD_TO_FIND);
      const { attacker = 0 } = (await ask('exposure', { graph: toGraph(doc.network) }))[victim] ?? {};
      const factor = await ask('greedyFactor', { nodeCount: doc.network.names.length });
      return goalActivity(
        { ...doc, attackers: [attacker] },
        { kind: 'single-out', victim },
        {
          text: say`Go on greedily: always add whoever rules out the most of those left. This is Algorithm V. It never takes more than 1 + ln(n − 1) times the fewest, here ${factor.toFixed(1)} times.`,
          hint: 'The people in dashed rings are left. Making one of them an attacker rules that one out, at least.',
        },
      );
    },
  ],
};
