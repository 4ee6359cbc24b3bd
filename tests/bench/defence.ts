import { DEFAULT_TIME_LIMIT } from '../../web/engine/types';
import { smallestCrowd } from '../web/smallest-crowd';
import { engine, figure, report, timed } from './measuring';

const MOST_NODES_FOR_LARGER_K = 70;

/** The edges added with no time at all and at the default limit. Both answers are checked without the engine. */
export function defence(networks) {
  for (const { file, network, graph } of networks) {
    const sizes = graph.nodeCount <= MOST_NODES_FOR_LARGER_K ? [2, 3, 4, 5] : [2];
    for (const k of sizes.filter((size) => size < graph.nodeCount)) {
      const [first, last] = [0, DEFAULT_TIME_LIMIT].map((timeLimit) => {
        const { seconds, result } = timed(() => engine.defend({ graph, k, timeLimit }), 1);
        const crowd = smallestCrowd({ ...network, edges: [...network.edges, ...result.added] });
        if (crowd < k) throw new Error(`The defence of ${file} for k = ${k} leaves a crowd of ${crowd}.`);
        return { ...result, text: `${result.added.length} edges in ${figure(seconds)} s` };
      });
      report(`${file}, k = ${k}`, `first ${first.text}, then ${last.text}, lower bound ${last.lowerBound}`);
    }
  }
}
