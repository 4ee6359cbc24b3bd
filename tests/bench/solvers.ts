import loadHighs from 'highs';
import { DEFAULT_TIME_LIMIT, isProved, toGraph } from '../../web/engine/types';
import { KARATE, LES_MISERABLES } from '../../web/examples/real-networks';
import { graphOf, hasNetworks, largestComponent, NETWORK_CASES, SHARED } from '../web/cases';
import { igraphSeconds } from './igraph';
import { integerProgram } from './integer-program';
import { engine, figure, report, scaleFree, timed } from './measuring';

const HIGHS_CAP_SECONDS = 5;
const SPECTRUM_NETWORKS = ['facebook_combined.txt', 'power.edges', 'PGPgiantcompo.edges'];

const published = (file) => largestComponent(engine, `${SHARED}/networks/${file}`);

function everyK(graph, runs) {
  const { seconds, result } = timed(() => engine.analyze({ graph, timeLimit: DEFAULT_TIME_LIMIT }).exactly, runs);
  return { seconds, answers: result, proved: result.every(isProved) };
}

function compare(name, ours, theirs, most, proved = true) {
  const details = `${figure(ours)} s / ${figure(theirs)} s = ${figure(ours / theirs)} (at most ${most})`;
  report(name, details, proved && ours / theirs <= most);
}

function speedUp(name, theirs, ours, least) {
  const details = `${figure(theirs)} s / ${figure(ours)} s = ${figure(theirs / ours)} (at least ${least})`;
  report(name, details, theirs / ours >= least);
}

export function againstIgraph() {
  for (const { name } of NETWORK_CASES.filter(({ expected }) => expected.nodes > 1000)) {
    const file = name.replace('networks/', '');
    const network = published(file);
    const [graph, theirs] = [toGraph(network), igraphSeconds(network)];
    if (SPECTRUM_NETWORKS.includes(file))
      compare(`at-least, ${file}`, timed(() => engine.atLeast({ graph }), 3).seconds, theirs, 0.5);
    const { seconds, proved } = everyK(graph, 3);
    compare(`exactly, ${file}`, seconds, theirs, 5, proved);
  }
}

export async function againstHighs() {
  const highs = await loadHighs();
  for (const [name, network] of [
    ['karate club', KARATE],
    ['Les Misérables', LES_MISERABLES],
  ]) {
    const graph = toGraph(network);
    const ours = everyK(graph, 20);
    let [theirs, capped] = [0, 0];
    for (const [index, { size }] of ours.answers.entries()) {
      const model = integerProgram(graph, index + 1);
      const { seconds, result } = timed(() => highs.solve(model, { time_limit: HIGHS_CAP_SECONDS }), 1);
      theirs += Math.min(seconds, HIGHS_CAP_SECONDS);
      const answer = { Optimal: Math.round(result.ObjectiveValue), Infeasible: null }[result.Status];
      if (answer === undefined) capped += 1;
      else if (answer !== size) throw new Error(`${name}, k = ${index + 1}: HiGHS says ${answer} and we say ${size}.`);
    }
    speedUp(`${name}, ${capped} of ${ours.answers.length} k capped`, theirs, ours.seconds, 1000);
  }
}

export function againstAlgorithmTwo() {
  const graph = toGraph(published('urv-email.txt'));
  const theirs = timed(() => engine.published({ graph, algorithm: 'II' }), 2).seconds;
  speedUp('at-least, urv-email.txt', theirs, timed(() => engine.atLeast({ graph })).seconds, 100);
}

export function scaling() {
  const [small, large] = [1000, 10_000].map((nodeCount) => toGraph(scaleFree(nodeCount)));
  for (const operation of ['atLeast', 'analyze']) {
    const seconds = (graph) => timed(() => engine[operation]({ graph, timeLimit: DEFAULT_TIME_LIMIT })).seconds;
    compare(`${operation}, 10,000 to 1,000 nodes`, seconds(large), seconds(small), 130);
  }
}

export function hardCases() {
  const blades = Array.from({ length: 50 }, (_, blade) => [
    0,
    2 * blade + 1,
    0,
    2 * blade + 2,
    2 * blade + 1,
    2 * blade + 2,
  ]);
  const fixture = (name) => toGraph(largestComponent(engine, `tests/fixtures/graphs/${name}.edges`));
  const cases = [
    ['windmill of 50 triangles', graphOf(101, blades), []],
    ['rook-12x12', fixture('rook-12x12'), [3]],
    ['torus-20x20', fixture('torus-20x20'), []],
    ['hypercube-7', fixture('hypercube-7'), []],
    ['random-200-dense', fixture('random-200-dense'), [1, 2, 3, 26]],
    ...(hasNetworks ? [['facebook_combined.txt', toGraph(published('facebook_combined.txt')), [86]]] : []),
  ];
  for (const [name, graph, shown] of cases) {
    const { seconds, answers, proved } = everyK(graph, 1);
    const values = shown.map((k) => `, k = ${k}: ${answers[k - 1].size ?? answers[k - 1].status}`);
    report(name, `${figure(seconds)} s${values.join('')}`, proved);
  }
}

export function defence() {
  for (const file of ['karate.gml', 'dolphins.net', 'out.moreno_lesmis', 'polbooks.gml', 'urv-email.txt']) {
    const graph = toGraph(published(file));
    const { seconds, result } = timed(() => engine.defend({ graph, timeLimit: DEFAULT_TIME_LIMIT }), 1);
    report(file, `${result.added.length} edges, lower bound ${result.lowerBound}, ${figure(seconds)} s`);
  }
}
