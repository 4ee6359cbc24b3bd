import { execFileSync } from 'node:child_process';
import { PASSIVE_ATTACKERS } from '../../web/engine/lab-types';
import { DEFAULT_TIME_LIMIT, toGraph } from '../../web/engine/types';
import { findPythonWith } from '../../web/tooling/shell.js';
import { dreadnaut, dreadnautGraph } from '../web/nauty';
import { engine, figure, numbered, ratio, report, timed } from './measuring';

const FEWEST_NODES_TIMED = 1000;
const MOST_NODES_DEFENDED = 200;
const TRACES_RUNS = 20;

const SCRIPT = `
import collections, igraph, json, sys, timeit
graph = igraph.Graph(json.load(sys.stdin))
def canonical(around):
    part = graph.induced_subgraph(around)
    return len(around), frozenset(part.permute_vertices(part.canonical_permutation()).get_edgelist())
def three_rows():
    degrees, lists = graph.degree(), graph.get_adjlist()
    collections.Counter(degrees)
    collections.Counter(tuple(sorted(degrees[other] for other in around)) for around in lists)
    collections.Counter(map(canonical, lists))
print(min(timeit.repeat(three_rows, number=1, repeat=3)))`;

/** The mean of several runs, without reading the graph. */
function tracesSeconds(network) {
  const runs = (count) => timed(() => dreadnaut(`At ${dreadnautGraph(network)} ${'x '.repeat(count)}`), 2).seconds;
  return Math.max(0, runs(TRACES_RUNS) - runs(0)) / TRACES_RUNS;
}

/** The four passive rows, against native igraph for three of them and Traces for the orbits. */
export function risk(networks) {
  for (const { file, network, graph } of networks.filter(({ graph }) => graph.nodeCount >= FEWEST_NODES_TIMED)) {
    const ours = timed(() => PASSIVE_ATTACKERS.map((attacker) => engine.passiveRisk({ graph, attacker }))).seconds;
    const igraph = Number(
      execFileSync(findPythonWith('igraph'), ['-c', SCRIPT], { input: JSON.stringify(network.edges) }),
    );
    const theirs = igraph + tracesSeconds(network);
    report(file, ratio(ours, theirs), ours <= theirs);
  }
}

export function release(networks) {
  const defences = [
    { method: 'distances', k: 2, l: 2 },
    { method: 'degree', k: 2 },
    { method: 'degree', k: 5 },
    { method: 'symmetry', k: 2 },
  ];
  for (const { file, graph } of networks.filter(({ graph }) => graph.nodeCount <= MOST_NODES_DEFENDED)) {
    for (const defence of defences) {
      const { seconds, result } = timed(() => engine.release({ graph, defence, timeLimit: DEFAULT_TIME_LIMIT }), 1);
      const name = `${file}, ${Object.values(defence).join(' ')}`;
      report(name, `${result.added.length} edges in ${figure(seconds)} s, lower bound ${result.lowerBound}`);
    }
  }
  const corners = [...Array(3 * 6666).keys()];
  const graph = toGraph(
    numbered(
      corners.length,
      corners.map((node) => [node, node % 3 === 2 ? node - 2 : node + 1]),
    ),
  );
  for (const timeLimit of [1, 10]) {
    const { seconds } = timed(
      () => engine.release({ graph, defence: { method: 'distances', k: 4, l: 1 }, timeLimit }),
      1,
    );
    report(`6,666 triangles, k = 4: time / limit`, ratio(seconds, timeLimit), seconds <= 1.5 * timeLimit);
  }
}
