import { toGraph } from '../../engine/types';
import { EXAMPLES } from '../../examples/gallery';
import { addFalseLinks } from '../../model/edits';
import { say, type Words, who } from '../../model/sentence';
import { counted } from '../../model/words';
import { type Lesson, picking, right, wrong } from '../activity';

export const DEFENCE: Lesson = {
  id: 'defence',
  title: 'The defence',
  summary: 'Add links until nobody stands alone.',
  parts: [
    async (ask) => {
      const doc = await EXAMPLES.paper.build(ask);
      const { added, lowerBound } = await ask('defend', { graph: toGraph(doc.network) });
      const named = (nodes: readonly number[]): Words => who(doc.network, nodes);
      return {
        doc,
        text: 'Before publishing, we may add a few false links. The aim: wherever one attacker sits, each distance is shared by at least two people.',
        task: 'Add as few links as you can, so that no single attacker singles anybody out.',
        hint: say`A leaf always singles out its neighbour, so it needs a new link. It can be done with ${counted(added.length, 'link')}.`,
        input: { kind: 'links' },
        async check(asking, { network }) {
          const { worst, exposed } = await asking('anonymity', { graph: toGraph(network), l: 1 });
          if (worst.mu === 1)
            return wrong(say`As an attacker, ${named(worst.attackers)} can still single out ${named(exposed)}.`);
          const count = network.edges.length - doc.network.edges.length;
          const comparison = count <= lowerBound ? 'No fewer would do.' : say`The engine does it with ${added.length}.`;
          return right(
            say`Yes: with ${counted(count, 'new link')} the network is (${worst.mu ?? 0},1)-anonymous. ${comparison}`,
          );
        },
      };
    },
    async (ask) => {
      const original = await EXAMPLES.paper.build(ask);
      const { added } = await ask('defend', { graph: toGraph(original.network) });
      return {
        doc: addFalseLinks(original, added),
        text: 'This is the repaired network. The repair was made against one attacker, and promises nothing more.',
        task: 'Break it: single somebody out with two attackers.',
        hint: 'Pick one attacker, then a second from one of the crowds.',
        ...picking(({ mu }, { attackers }) => {
          if (attackers.length > 2) return wrong(say`Use two attackers; you have ${attackers.length}.`);
          return mu > 1
            ? wrong(say`Everybody still hides in a crowd of at least ${mu}.`)
            : right(
                'Yes. A defence is only as good as its picture of the attacker: always ask for which ℓ a guarantee holds.',
              );
        }),
      };
    },
  ],
};
