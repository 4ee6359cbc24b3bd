import type { DefenceSettings } from '../engine/lab-types';
import { toGraph } from '../engine/types';
import { withFalseNames } from '../model/names';
import { type Edge, nameOf } from '../model/network';
import type * as Api from './api';
import { startCall } from './call';
import { oneOf, wholeNumber, wrongType } from './checks';
import { LARGEST_SEED } from './solve';

/** Each method, with the options that it takes beside the seed. */
export const METHOD_OPTIONS = { distances: ['k', 'l'], degree: ['k'], symmetry: ['k'], noise: ['epsilon'] } as const;
export type Method = keyof typeof METHOD_OPTIONS;

function settingsOf(method: Method, { k = 2, l = 1, epsilon, seed: given }: Api.DefendOptions): DefenceSettings {
  const seed = given === undefined ? undefined : wholeNumber('seed', given, 0, LARGEST_SEED);
  if (method === 'distances') return { method, k: wholeNumber('k', k, 1), l: wholeNumber('l', l, 1), seed };
  if (method !== 'noise') return { method, k: wholeNumber('k', k, 1), seed };
  if (typeof epsilon !== 'number') throw wrongType('epsilon', 'a number', epsilon);
  if (epsilon >= 0) return { method, epsilon, seed };
  throw new RangeError(`epsilon must be 0 or more, not ${epsilon}.`);
}

export const defend: typeof Api.defend = async (input, options = {}) => {
  const method = oneOf('method', options?.method ?? 'distances', Object.keys(METHOD_OPTIONS) as Method[]);
  const { ask, network, request } = startCall(input, options, ['method', 'seed', ...METHOD_OPTIONS[method]]);
  const { status, added, removed, falsePeople, lowerBound, released } = await ask('release', {
    ...request,
    defence: settingsOf(method, options),
  });
  const names = withFalseNames(network.names, falsePeople);
  const published = { names, edges: released.edges };
  const named = ([first, second]: Edge): [string, string] => [nameOf(published, first), nameOf(published, second)];
  return {
    status,
    added: added.map(named),
    lowerBound,
    removed: removed.map(named),
    falsePeople: names.slice(network.names.length),
    cost: await ask('cost', { graph: request.graph, released: toGraph(published) }),
  };
};
