import { toGraph } from '../../engine/types';
import { generated } from '../../examples/families';
import { EXAMPLES } from '../../examples/gallery';
import { say, who } from '../../model/sentence';
import { counted } from '../../model/words';
import { choice, type Lesson, picking, right, wrong } from '../activity';

export const GUARANTEE: Lesson = {
  id: 'guarantee',
  title: 'The guarantee',
  summary: '(k,ℓ)-anonymity, and why k_{opt} is not one.',
  parts: [
    async (ask) => {
      const club = await EXAMPLES.karate.build(ask);
      const best = await ask('atLeast', { graph: toGraph(club.network) });
      const leaf = await ask('shortcut', { graph: toGraph(club.network), k: 1 });
      return {
        doc: { ...club, attackers: best.at(-1)?.attackers ?? [] },
        text: say`In this karate club, the attacker shown leaves crowds of at least ${best.length}. No set of attackers leaves more: k_{opt} = ${best.length}. That sounds safe, but attackers choose where to sit.`,
        task: 'Release this attacker, and find one who singles somebody out alone.',
        hint: say`Look for a person with just one link, such as ${who(club.network, leaf?.attackers ?? [])}.`,
        ...picking(({ mu }, { attackers }) => {
          if (attackers.length > 1)
            return wrong(say`You have ${attackers.length} attackers. Pick the others to release them.`);
          return mu > 1
            ? wrong(say`This attacker leaves crowds of at least ${mu}. Try another.`)
            : right(
                say`Yes. k_{opt} = ${best.length} is the attackers’ least revealing placement. It promises nothing about the others.`,
              );
        }),
      };
    },
    async (ask) => {
      const doc = await generated(ask, 'petersen', []);
      const graph = toGraph(doc.network);
      const [one, two] = [await ask('anonymity', { graph, l: 1 }), await ask('anonymity', { graph, l: 2 })];
      return {
        doc,
        text: say`A guarantee must hold for the worst case. A network is (k,ℓ)-anonymous when k is the smallest μ that ℓ or fewer attackers can reach. Here every single attacker leaves μ = ${one.kLowerBound}, so it is (${one.kLowerBound},1)-anonymous.`,
        task: 'Place at most 2 attackers so that μ is as small as it can be.',
        hint: 'Try two who are linked, and two who are not.',
        ...picking(({ mu }, { attackers }) => {
          if (attackers.length > 2) return wrong(say`ℓ = 2 allows two attackers, and you have ${attackers.length}.`);
          if (mu > two.kLowerBound)
            return wrong(say`With ${counted(attackers.length, 'attacker')} placed so, μ = ${mu}. Two can do worse.`);
          return right(
            say`Yes: μ = ${mu}, so the network is (${mu},2)-anonymous. More attackers never improve the guarantee.`,
          );
        }),
      };
    },
    async (ask) => {
      const club = await EXAMPLES.karate.build(ask);
      const kOpt = (await ask('atLeast', { graph: toGraph(club.network) })).length;
      const { worst, kLowerBound } = await ask('anonymity', { graph: toGraph(club.network), l: 1 });
      return {
        doc: { ...club, attackers: worst.attackers },
        text: say`Back in the karate club, with k_{opt} = ${kOpt}. You are about to publish it, and expect one attacker.`,
        task: 'What can you promise the members?',
        hint: 'A promise must hold wherever the attacker sits. Look at the one in the picture.',
        ...choice(
          [
            say`Everybody hides in a crowd of ${kOpt}`,
            wrong(say`That holds for one placement only. The attacker in the picture leaves μ = ${worst.mu ?? 0}.`),
          ],
          [
            say`Only a crowd of ${kLowerBound}: no privacy at all`,
            right(
              say`Yes. The club is (${kLowerBound},1)-anonymous. Of the numbers in Solve, only this one is a guarantee.`,
            ),
          ],
        ),
      };
    },
  ],
};
