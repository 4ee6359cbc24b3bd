import { nameOf } from '../model/network';
import type * as Api from './api';
import { startCall } from './call';
import { wholeNumber } from './checks';

export const defend: typeof Api.defend = async (input, options = {}) => {
  const { ask, network, request } = startCall(input, options, ['k']);
  const { status, added, lowerBound } = await ask('defend', { ...request, k: wholeNumber('k', options.k ?? 2, 1) });
  return {
    status,
    added: added.map(([first, second]) => [nameOf(network, first), nameOf(network, second)]),
    lowerBound,
  };
};
