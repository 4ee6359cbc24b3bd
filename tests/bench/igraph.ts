import { execFileSync } from 'node:child_process';
import { findPythonWith } from '../../web/tooling/shell.js';

const SCRIPT = `
import igraph, json, sys, timeit
graph = igraph.Graph(json.load(sys.stdin))
print(min(timeit.repeat(lambda: graph.path_length_hist(directed=False), number=1, repeat=int(sys.argv[1]))))`;

/** Native igraph's all-pairs search alone: the best of several runs, in seconds. */
export function igraphSeconds({ edges }, runs) {
  return Number(execFileSync(findPythonWith('igraph'), ['-c', SCRIPT, String(runs)], { input: JSON.stringify(edges) }));
}
