import { expect, test } from 'vitest';
import { toGraph } from '../../web/engine/types';
import { generated } from '../../web/examples/families';
import { EXAMPLES } from '../../web/examples/gallery';
import { fewestAccounts, runAttack } from '../../web/lessons/attack-plan';
import { chaptersOf } from '../../web/lessons/attack-story';
import { studyCover } from '../../web/lessons/cover-graph';
import { goalActivity } from '../../web/lessons/goals';
import { LESSONS } from '../../web/lessons/lessons';
import { narrate } from '../../web/lessons/playback/narration';
import { PSEUDOCODE } from '../../web/lessons/playback/pseudocode';
import { buildWorksheets } from '../../web/lessons/worksheet';
import { plain } from '../../web/model/sentence';
import { ask, engine } from './in-process';

const GARBLED = /undefined|null|NaN|\[object| {2}| [.,:]/;
const seeds = Array.from({ length: 24 }, (_, index) => index + 1);

test.for(seeds)('each playback ends in the solver’s answer, and has words for every step: seed %i', async (seed) => {
  const { network } = await generated(ask, 'erdos-renyi', [5 + (seed % 7), 0.2 + (seed % 4) / 8], seed);
  const graph = toGraph(network, seed % 3 === 0 ? 'adjacency' : 'distance');
  const k = 1 + (seed % 4);
  const atLeast = engine.atLeast({ graph });
  for (const [algorithm, { lines }] of Object.entries(PSEUDOCODE)) {
    const trace = engine.trace({ graph, algorithm, k, seed, mostSteps: 100_000 });
    const last = trace.steps.at(-1);
    const solver =
      algorithm === 'search'
        ? engine.fewest({ graph, problem: 'exactly', k })
        : engine.published({ graph, algorithm, k, seed });
    expect([last.kind, last.attackers.length, last.value]).toEqual(['done', solver.size ?? 0, solver.mu ?? 0]);
    if (algorithm === 'I') expect(last.attackers.length).toBe(atLeast[k - 1]?.size ?? 0);
    if (algorithm === 'II') expect(last.value).toBe(atLeast.length);
    for (const [index, { kind }] of trace.steps.entries()) {
      expect(lines.filter((line) => line.slice(2).includes(kind))).toHaveLength(1);
      expect(plain(narrate({ algorithm, k, network, trace }, index))).not.toMatch(GARBLED);
    }
  }
});

test('every lesson has whole words, and no part is solved by doing nothing', async () => {
  for (const build of LESSONS.flatMap(({ parts }) => parts)) {
    const { doc, text, task, hint, check } = await build(ask);
    const feedback = await check(ask, doc, {});
    expect([text, task, hint, feedback.text].map(plain).join(' ')).not.toMatch(GARBLED);
    expect(feedback.right, task).toBe(false);
  }
});

test('where a lesson says that just one person fits, just one is accepted', async () => {
  const activities = await Promise.all(LESSONS.flatMap(({ parts }) => parts).map((build) => build(ask)));
  const counts = activities
    .filter(({ input }) => input.kind === 'person')
    .map(async ({ doc, scene, check }) => {
      const verdicts = await Promise.all(scene.looks.map((_, value) => check(ask, doc, { value })));
      return verdicts.filter(({ right }) => right).length;
    });
  expect(await Promise.all(counts)).toEqual([1, 1, 1]);
});

test('the person whom a hint calls a leaf is one', async () => {
  const { hint } = await LESSONS.find(({ id }) => id === 'guarantee').parts[0](ask);
  expect(plain(hint)).toContain('just one link, such as person 12.');
});

test('an exercise accepts exactly the valid sets, and calls only the smallest the fewest', async () => {
  const doc = await EXAMPLES.paper.build(ask);
  const sets = Array.from({ length: 30 }, (_, mask) => [0, 1, 2, 3, 4].filter((node) => ((mask + 1) >> node) & 1));
  const measured = (attackers) => engine.measure({ graph: toGraph(doc.network), attackers });
  const goals = [
    [{ kind: 'single-out', victim: 2 }, ({ classes }) => classes.some(({ nodes }) => nodes.join() === '2')],
    ...[1, 2, 3, 4].map((k) => [{ kind: 'exactly', k }, ({ mu }) => mu === k]),
    [{ kind: 'at-least', k: 2 }, ({ mu }) => mu >= 2],
  ];
  for (const [goal, holds] of goals) {
    const { check } = goalActivity(doc, goal);
    const valid = sets.filter((set) => holds(measured(set)));
    const fewest = Math.min(...valid.map(({ length }) => length));
    for (const attackers of sets) {
      const { right, text } = await check(ask, { ...doc, attackers }, {});
      expect([right, plain(text).includes('proved')]).toEqual([
        valid.includes(attackers),
        valid.includes(attackers) && attackers.length === fewest,
      ]);
    }
    expect((await check(ask, doc, { impossible: true })).right).toBe(valid.length === 0);
  }
});

test('in the set-cover lesson, μ = k exactly for the covers', async () => {
  const sets = [[0, 1], [1, 2], [2, 3], [3]];
  for (let mask = 1; mask < 16; mask++) {
    const chosen = [0, 1, 2, 3].filter((set) => (mask >> set) & 1);
    const missed = [0, 1, 2, 3].filter((element) => !chosen.some((set) => sets[set].includes(element)));
    const { mu, uncovered, optimum } = await studyCover(ask, { elementCount: 4, sets, k: 2, chosen });
    expect([mu === 2, uncovered, optimum]).toEqual([missed.length === 0, missed, [0, 2]]);
  }
});

test('a worksheet variant depends on its number alone', async () => {
  const order = { own: null, knowledge: 'distance' };
  const [first, second] = await buildWorksheets(ask, { ...order, count: 2, seed: 1 });
  expect(await buildWorksheets(ask, { ...order, count: 1, seed: 2 })).toEqual([second]);
  expect(first.items).not.toEqual(second.items);
  await expect(
    buildWorksheets(ask, { ...order, own: await EXAMPLES.miserables.build(ask), count: 1, seed: 1 }),
  ).rejects.toThrow('room for 40');
});

test('the answer key of a complete graph is what symmetry says', async () => {
  const own = await generated(ask, 'complete', [5]);
  const [{ items }] = await buildWorksheets(ask, { own, knowledge: 'distance', count: 1, seed: 1 });
  expect(items.map(({ answer }) => answer)).toEqual(
    [/μ = 4\.$/, /^\(1, 1\).*μ = 3\.$/, /^4 attackers/, /^1 attacker/, /^k = 4;/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test('the attack’s story marks as identified only the true victims, and publishes no name', async () => {
  const doc = await EXAMPLES.karate.build(ask);
  const endings = new Set();
  for (const seed of seeds) {
    const story = await runAttack(ask, doc.network, { victims: [4, 20], accounts: 2 + (seed % 6), seed });
    const chapters = chaptersOf(doc, story);
    for (const { scene } of chapters.slice(1, -1)) expect(scene.network.names.join('')).toBe('');
    const { scene, headline } = chapters.at(-1);
    const exposed = scene.looks.flatMap(({ role }, node) => (role === 'exposed' ? node : []));
    expect(exposed.toSorted()).toEqual(
      story.attack.suspects
        .filter(({ length }) => length === 1)
        .flat()
        .toSorted(),
    );
    const [trial] = engine.trialAttacks({
      graph: toGraph(doc.network),
      victims: [4, 20],
      mostAccounts: 2,
      runs: 1,
      seed,
    });
    if (story.accounts === 2) expect(story.attack.succeeded).toBe(trial.successes === 1);
    expect(plain(headline).includes('succeeded')).toBe(exposed.length === 2);
    endings.add(plain(headline).split(' ')[2]);
  }
  expect([...endings]).toEqual(expect.arrayContaining(['succeeded:', 'failed:']));
});

test.for([1, 2, 3, 4, 7, 8])(
  'the fewest accounts offered for %i victims are the fewest that the engine takes',
  async (count) => {
    const graph = toGraph((await EXAMPLES.kite.build(ask)).network);
    const attack = (accounts) => () => engine.attack({ graph, victims: [...Array(count).keys()], accounts, seed: 1 });
    expect(attack(fewestAccounts(count))).not.toThrow();
    expect(attack(fewestAccounts(count) - 1)).toThrow('at least');
  },
);
