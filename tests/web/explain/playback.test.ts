// Each step's words and numbers, checked against the crowds that its picture shows.
import { expect, test } from 'vitest';
import { STEP_KINDS, TRACED } from '../../../web/engine/paper-types';
import { toGraph } from '../../../web/engine/types';
import { generated } from '../../../web/examples/families';
import { EXAMPLES } from '../../../web/examples/gallery';
import { playbackStep } from '../../../web/explain/playback/steps';
import { plain } from '../../../web/i18n/translate';
import { ask, engine } from '../in-process';

const sorted = (nodes) => nodes.toSorted((a, b) => a - b);

/** The step as the user sees it. */
function shown(run, graph, index) {
  const { preview, joining, marked, words } = playbackStep(run, index);
  const crowdsOf = (attackers) =>
    attackers.length === 0 ? [] : engine.measure({ graph, attackers }).classes.map(({ nodes }) => sorted(nodes));
  const crowds = crowdsOf(preview.attackers);
  const mu = Math.min(...crowds.map(({ length }) => length));
  const inCrowdsBelow = (size) => sorted(crowds.filter(({ length }) => length < size).flat());
  const attackers = joining ?? preview.attackers;
  return { attackers, marked: sorted(marked), text: plain(words), crowds, crowdsOf, mu, inCrowdsBelow };
}

/** Returns the kinds of step that it checked. */
function checkRun(network, graph, algorithm, k, seed) {
  const trace = engine.trace({ graph, algorithm, k, seed, mostSteps: 100_000 });
  const run = { algorithm, k, network, trace };
  const everybody = [...network.names.keys()];
  const neighbours = (node) => network.edges.flatMap(([a, b]) => (a === node ? [b] : b === node ? [a] : []));
  let [before, best] = [{ attackers: [], marked: [] }, undefined];
  const targets = new Map();
  for (const [index, { kind, subject, value }] of trace.steps.entries()) {
    const step = shown(run, graph, index);
    const { attackers, marked, text, crowds, mu, inCrowdsBelow } = step;
    const where = `${algorithm}, k = ${k}, step ${index + 1}: ${text}`;
    const same = (actual, expected) => expect(actual, where).toEqual(expected);
    const says = (words) => expect(text, where).toContain(words);
    const lookalikes = (set) =>
      (set.length === 0 ? everybody : step.crowdsOf(set).find((crowd) => crowd.includes(subject))).filter(
        (node) => node !== subject,
      );
    const claims = {
      start: () => same([attackers, marked], [[subject], []]),
      draw: () => same([attackers, marked], [[subject], []]),
      measure() {
        same(marked, inCrowdsBelow(mu + 1));
        says(` ${mu} pe`);
      },
      absorb() {
        same(marked, inCrowdsBelow(algorithm === 'search' ? k : mu + 1));
        if (algorithm === 'search') says(`${marked.length} pe`);
        else if (algorithm === 'II' || algorithm === 'IV') {
          same(mu <= best.mu, true);
          says(`above ${best.mu}, so a crowd of ${mu} `);
        } else if (mu < k) says(`size ${mu}, which is less than k = ${k}`);
        else {
          same(attackers.length >= best.size, true);
          says(`which has ${best.size} attacker`);
        }
      },
      record() {
        if (algorithm === 'II' || algorithm === 'IV') same(mu > (best?.mu ?? 0), true);
        else {
          same(attackers.length < (best?.size ?? Infinity), true);
          says(` ${attackers.length} attacker`);
        }
        if (algorithm === 'V') same(lookalikes(attackers), []);
        else says(`μ = ${mu}.`);
        if (algorithm === 'search') same(mu, k);
        if (algorithm === 'I' || algorithm === 'III') same(mu >= k, true);
        best = { mu, size: attackers.length };
      },
      exhausted: () => same(sorted(attackers), everybody),
      victim: () => same(marked, lookalikes([])),
      cover() {
        same(marked, lookalikes(attackers));
        const others = everybody.filter((node) => node !== subject && !before.attackers.includes(node));
        same(marked.length, Math.min(...others.map((node) => lookalikes([...before.attackers, node]).length)));
        says(`rules out ${before.marked.length - marked.length} more`);
      },
      discard() {
        same([lookalikes(attackers), attackers.length >= best.size], [[], true]);
        says(`used ${attackers.length} attacker`);
      },
      target() {
        expect(crowds, where).toContainEqual(marked);
        same(marked.length > k, true);
        says(`has ${marked.length} people`);
      },
      branch() {
        expect(crowds, where).toContainEqual(marked);
        expect(step.crowdsOf(attackers), where).not.toContainEqual(marked);
        same(targets.get(attackers.slice(0, -1).join()), marked);
      },
      closed() {
        same(mu > k, true);
        says(`With ${attackers.length} attacker`);
        says(`μ = ${mu},`);
        same(
          text.includes('attempt ends'),
          trace.steps[index + 1].kind !== 'target' || trace.steps[index + 1].attackers.length < attackers.length,
        );
      },
      'took-banned': () => expect(inCrowdsBelow(k), where).toContain(subject),
      'too-large'() {
        same([marked, attackers.length + marked.length >= best.size], [inCrowdsBelow(k), true]);
        says(`make ${attackers.length + marked.length} attackers, and the best set has ${best.size}.`);
      },
      'lost-target'() {
        expect(inCrowdsBelow(k), where).toEqual(expect.arrayContaining(marked));
        if (text.startsWith('Every crowd')) same(inCrowdsBelow(k), sorted(crowds.flat()));
      },
      twins() {
        for (const twin of marked) {
          const others = (node) => sorted(neighbours(node).filter((other) => other !== twin && other !== subject));
          same([others(twin), attackers.includes(twin)], [others(subject), false]);
        }
      },
      done() {
        same(attackers.length, best?.size ?? 0);
        if (best) says(`${attackers.length} attacker${attackers.length > 1 ? 's' : ''} with μ = ${mu}:`);
        same(value, best ? mu : 0);
      },
    };
    claims[kind]();
    if (kind === 'target') targets.set(attackers.join(), marked);

    // Nobody joins or leaves the attackers without a word.
    if (!['start', 'draw', 'victim', 'done'].includes(kind)) {
      const kept = kind === 'branch' || kind === 'cover' ? attackers.slice(0, -1) : attackers;
      if (text.includes('goes back')) {
        same(kept.length < before.attackers.length, true);
        same(kept, before.attackers.slice(0, kept.length));
      } else same(sorted(kept), sorted(before.attackers));
    }
    before = { attackers: kind === 'absorb' ? trace.steps[index].attackers : attackers, marked };
    if (kind === 'absorb') same(sorted(before.attackers), sorted([...attackers, ...marked]));
  }
  return trace.steps.map(({ kind }) => kind);
}

test('on seeded networks, each step of each algorithm is true of its picture', async () => {
  const kinds = new Set();
  for (let seed = 1; seed <= 40; seed++) {
    const { network } = await generated(ask, 'erdos-renyi', [5 + (seed % 7), 0.2 + (seed % 5) / 8], seed);
    const graph = toGraph(network, seed % 3 === 0 ? 'adjacency' : 'distance');
    for (const algorithm of TRACED) {
      for (const k of algorithm === 'search' ? [1, 2, 3, 4] : [1 + (seed % 4)])
        for (const kind of checkRun(network, graph, algorithm, k, seed)) kinds.add(kind);
    }
  }
  expect([...kinds].toSorted()).toEqual(STEP_KINDS.toSorted());
});

test.for([
  ['the study group', 3, () => EXAMPLES.study.build(ask)],
  ['the Petersen graph', 2, () => generated(ask, 'petersen', [])],
])('the exact search shows its forced moves on %s with k = %i', async ([, k, build]) => {
  const { network } = await build();
  expect(checkRun(network, toGraph(network), 'search', k, 1)).toContain('absorb');
});
