// The exact search, every k proved: against igraph, on the graphs that are hardest for it, and on two cores.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { DEFAULT_TIME_LIMIT, toGraph } from '../../web/engine/types';
import { isProved } from '../../web/model/results';
import { findOnPath } from '../../web/tooling/shell.js';
import { edgeList } from '../web/cases';
import { DENSE_GRAPHS, LONG_SEARCHES, SYMMETRIC_GRAPHS } from './hard-graphs';
import { igraphSeconds } from './igraph';
import { engine, figure, ratio, report, timed } from './measuring';

const LARGE = 1000;

export function everyK(graph, runs) {
  const { seconds, result } = timed(() => engine.analyze({ graph, timeLimit: DEFAULT_TIME_LIMIT }).exactly, runs);
  return { seconds, answers: result, open: result.filter((answer) => !isProved(answer)).length };
}

export function againstIgraph(networks) {
  for (const { file, network, graph } of networks) {
    const runs = graph.nodeCount < LARGE ? 50 : 3;
    const theirs = igraphSeconds(network, runs);
    const atLeast = timed(() => engine.atLeast({ graph }), runs).seconds;
    const { seconds, open } = everyK(graph, runs);
    const details = `${ratio(seconds, theirs)}, at-least alone ${figure(atLeast / theirs)}`;
    report(`${file}, ${graph.nodeCount} nodes`, details, open === 0 && seconds <= 0.25 * theirs);
  }
  const most = networks.reduce((best, next) => (next.network.edges.length > best.network.edges.length ? next : best));
  const dense = everyK(toGraph(DENSE_GRAPHS['random, 200 nodes, half of all links']()), 3);
  const theirs = igraphSeconds(most.network, 3);
  const met = dense.open === 0 && dense.seconds <= 1.5 * theirs;
  report(`random-200-dense, to igraph on ${most.file}`, ratio(dense.seconds, theirs), met);
}

export function hardCases(networks) {
  const cases = [
    ...Object.entries({ ...SYMMETRIC_GRAPHS, ...DENSE_GRAPHS }).map(([name, make]) => [name, toGraph(make())]),
    ...networks
      .filter(({ graph }) => graph.nodeCount > LARGE)
      .map(({ file, network }) => [`${file}, adjacency`, toGraph(network, 'adjacency')]),
  ];
  for (const [name, graph] of cases) {
    const { seconds, answers, open } = everyK(graph, 1);
    report(name, `${figure(seconds)} s, ${open} of ${answers.length} k open`, open === 0);
  }
}

/** The whole command, with its start and its workers', on the cores that `taskset` leaves it. */
export function cores() {
  if (availableParallelism() < 2 || !findOnPath('taskset')) return report('skipped', 'it needs two cores and taskset');
  const command = [process.execPath, 'build/cli/antidim.js', 'analyze', '-', '--json', '--time-limit', '90'];
  const totals = [0, 0];
  for (const [name, make] of Object.entries(LONG_SEARCHES)) {
    const input = edgeList(make());
    const [one, two] = ['0', '0,1'].map((list, place) => {
      const { seconds, result } = timed(() => spawnSync('taskset', ['-c', list, ...command], { input }), 2);
      totals[place] += seconds;
      return {
        seconds,
        sizes: JSON.parse(result.stdout).spectrum.map(({ exactly }) => [exactly.status, exactly.size]),
      };
    });
    if (String(one.sizes) !== String(two.sizes)) throw new Error('One core and two disagree.');
    report(name, ratio(one.seconds, two.seconds), one.seconds >= 1.6 * two.seconds);
  }
  report('together', ratio(...totals), totals[0] >= 1.6 * totals[1]);
}
