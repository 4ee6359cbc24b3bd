import { expect, test } from 'vitest';
import { reduced } from '../../../web/course/covers';
import { toGraph } from '../../../web/engine/types';
import { generated } from '../../../web/examples/families';
import { EXAMPLES } from '../../../web/examples/gallery';
import { fewestAccounts, runAttack } from '../../../web/explain/attack-plan';
import { attackSteps } from '../../../web/explain/attack-story';
import { narrate } from '../../../web/explain/playback/narration';
import { PSEUDOCODE } from '../../../web/explain/playback/pseudocode';
import { plain } from '../../../web/i18n/translate';
import { ask, engine } from '../in-process';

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

test('a run that reaches its time limit says so, and claims nothing', async () => {
  const { network } = await generated(ask, 'barabasi-albert', [60, 2]);
  for (const algorithm of Object.keys(PSEUDOCODE)) {
    const trace = engine.trace({ graph: toGraph(network), algorithm, k: 2, mostSteps: 10, timeLimit: 0 });
    expect(plain(narrate({ algorithm, k: 2, network, trace }, trace.steps.length - 1)), algorithm).toMatch(
      /^Time ran out/,
    );
  }
});

test('playback says why it goes on after a success, and why a twin is skipped', async () => {
  const { network } = await generated(ask, 'bipartite', [3, 4]);
  function told(algorithm, kind) {
    const trace = engine.trace({ graph: toGraph(network), algorithm, k: 1, mostSteps: 1000 });
    return plain(
      narrate(
        { algorithm, k: 1, network, trace },
        trace.steps.findIndex((step) => step.kind === kind),
      ),
    );
  }
  for (const algorithm of ['I', 'II', 'V', 'search']) expect(told(algorithm, 'record')).toMatch(/goes on|still tries/);
  expect(told('search', 'twins')).toMatch(/Skip person \d.*just tried person \d, who is linked to the same/);
});

test('in the reduction, μ = k exactly for the covers', async () => {
  const cover = { elementCount: 4, sets: [[0, 1], [1, 2], [2, 3], [3]], k: 2 };
  const { best, attacked } = await reduced(ask, cover);
  expect(best).toEqual([0, 2]);
  for (let mask = 1; mask < 16; mask++) {
    const chosen = [0, 1, 2, 3].filter((set) => (mask >> set) & 1);
    expect((await attacked(chosen)).mu === 2).toBe(
      chosen.includes(0) && (chosen.includes(2) || (chosen.includes(1) && chosen.includes(3))),
    );
  }
});

test('the attack’s story marks as identified only the true victims, and publishes no name', async () => {
  const doc = await EXAMPLES.karate.build(ask);
  const endings = new Set();
  for (const seed of seeds) {
    const story = await runAttack(ask, doc.network, { victims: [4, 20], accounts: 2 + (seed % 6), seed });
    const steps = attackSteps(doc, story);
    for (const { scene } of steps.slice(1, -1)) expect(scene.network.names.join('')).toMatch(/^(A\d)*$/);
    const { scene, headline } = steps.at(-1);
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

test.for([
  [['Ann', 'Al'], 'A1'],
  [['A7', 'Bo'], 'B1'],
  [['a 1', 'Ｂ2'], 'C1'],
])('among %j, the first planted account is %s', async ([names, first]) => {
  const story = await runAttack(ask, { names, edges: [[0, 1]] }, { victims: [0], accounts: 2, seed: 1 });
  expect(story.accountNames[0]).toBe(first);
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
