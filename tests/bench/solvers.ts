import loadHighs from 'highs';
import { DEFAULT_TIME_LIMIT, toGraph } from '../../web/engine/types';
import { KARATE, LES_MISERABLES } from '../../web/examples/real-networks';
import { everyK } from './exact';
import { integerProgram } from './integer-program';
import { engine, ratio, report, scaleFree, timed } from './measuring';

const HIGHS_CAP_SECONDS = 5;

function speedUp(name, theirs, ours, least) {
  report(name, `${ratio(theirs, ours)} (at least ${least})`, theirs / ours >= least);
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

export function againstAlgorithmTwo(networks) {
  // The published algorithm takes cubic time.
  const { file, graph } = networks.findLast((each) => each.graph.nodeCount < 1500) ?? networks[0];
  const theirs = timed(() => engine.published({ graph, algorithm: 'II' }), 2).seconds;
  speedUp(`at-least, ${file}`, theirs, timed(() => engine.atLeast({ graph })).seconds, 100);
}

export function scaling() {
  const [small, large] = [1000, 10_000].map((nodeCount) => toGraph(scaleFree(nodeCount)));
  for (const operation of ['atLeast', 'analyze']) {
    const seconds = (graph) => timed(() => engine[operation]({ graph, timeLimit: DEFAULT_TIME_LIMIT })).seconds;
    const [slow, quick] = [large, small].map(seconds);
    report(`${operation}, 10,000 to 1,000 nodes`, `${ratio(slow, quick)} (at most 130)`, slow <= 130 * quick);
  }
}
