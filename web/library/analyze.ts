import type * as Api from './api';
import { namedAnswer, startCall } from './call';
import { trueOrFalse } from './checks';

export const analyze: typeof Api.analyze = async (input, options = {}) => {
  const { ask, search, network, request } = startCall(input, options, ['exact']);
  const isExact = trueOrFalse('exact', options.exact ?? true);
  const components = await ask('components', request);
  const { atLeast, exactly } = isExact
    ? await search('analyze', request)
    : { atLeast: await ask('atLeast', request), exactly: [] };
  return {
    nodes: network.names.length,
    edges: network.edges.length,
    components: components.length,
    kOpt: atLeast.length,
    spectrum: atLeast.map((answer, index) => ({
      k: index + 1,
      atLeast: namedAnswer(network, answer),
      ...(exactly[index] && { exactly: namedAnswer(network, exactly[index]) }),
    })),
  };
};
