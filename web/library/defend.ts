import { nameOf } from '../model/network';
import type * as Api from './api';
import { startCall } from './call';

export const defend: typeof Api.defend = async (input, options = {}) => {
  const { ask, network, request } = startCall(input, options);
  const { added, lowerBound } = await ask('defend', request);
  return { added: added.map(([first, second]) => [nameOf(network, first), nameOf(network, second)]), lowerBound };
};
