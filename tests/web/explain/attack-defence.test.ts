import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../web/examples/gallery';
import { runAttack, STORY_DEFENCES } from '../../../web/explain/attack-plan';
import { attackSteps, attackSummary } from '../../../web/explain/attack-story';
import { plain } from '../../../web/i18n/translate';
import { hasEdge } from '../../../web/model/network';
import { ask } from '../in-process';

const doc = await EXAMPLES.kite.build(ask);
const phasesOf = (steps) => [...new Set(steps.map(({ phase }) => phase))];
const withRole = ({ looks }, role) => looks.flatMap((look, node) => (look.role === role ? node : []));

test('without a defence the story has its four phases', async () => {
  const story = await runAttack(ask, doc.network, { victims: [2, 5], accounts: 6, seed: 1 });
  expect(phasesOf(attackSteps(doc, story))).toEqual(['plant', 'publish', 'search', 'reveal']);
});

test('each step with a defence says and draws what the engine found', async () => {
  const seen = new Set();
  for (const defence of STORY_DEFENCES) {
    for (let seed = 1; seed <= 6; seed++) {
      const plan = { victims: [2, 5], accounts: 2 + seed, seed, defence };
      const story = await runAttack(ask, doc.network, plan);
      const { publishedAs, published, defended, succeeded } = story.attack;
      const steps = attackSteps(doc, story);
      expect(phasesOf(steps)).toEqual(['plant', 'defend', 'publish', 'search', 'reveal', 'retry']);
      for (const { scene } of steps.slice(1)) {
        expect([scene.network.names, scene.positions, scene.looks].map(({ length }) => length)).toEqual(
          Array(3).fill(published.nodeCount),
        );
        expect(scene.added.filter((edge) => !hasEdge(scene.network, edge))).toEqual([]);
      }
      const [before, after] = steps.map(({ scene }) => scene);
      expect(after.network.edges.filter((edge) => !hasEdge(before.network, edge)).sort()).toEqual(
        after.added.toSorted(),
      );
      expect(after.network.edges.length - before.network.edges.length).toBe(
        defended.added.length - defended.removed.length,
      );

      const [exact, tolerant] = steps.slice(-2);
      expect(plain(exact.headline).includes('succeeded')).toBe(succeeded);
      expect(plain(tolerant.headline).includes('identified every victim')).toBe(defended.tolerant.success > 0.999999);
      for (const [step, { suspects }] of [
        [exact, story.attack],
        [tolerant, defended.tolerant],
      ]) {
        const right = plan.victims
          .map((node) => publishedAs[node])
          .filter((node, at) => String(suspects[at]) === String(node));
        expect(withRole(step.scene, 'exposed').sort()).toEqual(right.sort());
      }
      if (defence.method === 'symmetry') expect(withRole(tolerant.scene, 'exposed')).toEqual([]);
      const deadEnds = attackSummary(doc, story).filter(({ words }) => plain(words).includes('stops here'));
      expect(deadEnds).toHaveLength(story.attack.levels.at(-1).tuples === 0 ? 1 : 0);
      if (!succeeded && defended.tolerant.success === 1) seen.add('only the tolerant search succeeds');
      if (published.nodeCount > publishedAs.length) seen.add('a false person');
      if (defended.removed.length > 0) seen.add('a removed link');
      if (deadEnds.length > 0) seen.add('a dead end');
    }
  }
  expect(seen.size).toBe(4);
}, 120_000);

test('the same plan gives the same noise, so a reload and a slide show the same story', async () => {
  const plan = { victims: [2], accounts: 5, seed: 9, defence: { method: 'noise', epsilon: 1 } };
  expect((await runAttack(ask, doc.network, plan)).attack).toEqual((await runAttack(ask, doc.network, plan)).attack);
});
