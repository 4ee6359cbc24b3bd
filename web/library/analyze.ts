import type { CountedAnalysis } from '../engine/census-types';
import type { Network } from '../model/network';
import type * as Api from './api';
import { namedAnswer, startCall } from './call';
import { trueOrFalse } from './checks';

export function namedAnalysis(network: Network, analysis: CountedAnalysis): Api.Analysis {
  const { nodes, edges, components, atLeast, exactly } = analysis;
  const spectrum = atLeast.map((answer, index) => {
    const row: Api.Analysis['spectrum'][number] = { k: index + 1, atLeast: namedAnswer(network, answer) };
    if (exactly[index]) row.exactly = namedAnswer(network, exactly[index]);
    return row;
  });
  return { nodes, edges, components, kOpt: atLeast.length, spectrum };
}

export const analyze: typeof Api.analyze = async (input, options = {}) => {
  const { ask, search, network, request } = startCall(input, options, ['exact']);
  const isExact = trueOrFalse('exact', options.exact ?? true);
  const components = await ask('components', request);
  const answers = isExact ? await search('analyze', request) : { atLeast: await ask('atLeast', request), exactly: [] };
  const [nodes, edges] = [network.names.length, network.edges.length];
  return namedAnalysis(network, { nodes, edges, components: components.length, ...answers });
};
