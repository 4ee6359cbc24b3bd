import { namesOf, nodesNamed, requireTwoNodes } from '../model/network';
import type * as Api from './api';
import { startCall } from './call';
import { wrongType } from './checks';

export const measure: typeof Api.measure = async (input, options) => {
  const { ask, network, request } = startCall(input, options, ['attackers']);
  const { attackers: names } = options;
  if (!Array.isArray(names) || names.length === 0 || names.some((name) => typeof name !== 'string')) {
    throw wrongType('attackers', 'an array of one or more names, as strings', names);
  }
  requireTwoNodes(network);
  const { mu, classes } = await ask('measure', { ...request, attackers: [...new Set(nodesNamed(network, names))] });
  return {
    mu,
    classes: classes.map(({ distances, nodes }) => ({
      distances: distances as (number | null)[],
      nodes: namesOf(network, nodes),
    })),
  };
};
