import type { Risk } from '../engine/lab-types';
import { namesOf, requireTwoNodes } from '../model/network';
import type * as Api from './api';
import { startCall } from './call';
import { wholeNumber } from './checks';

/** There is a list of names for each ℓ. */
export const MOST_ATTACKERS = 100;

export const risk: typeof Api.risk = async (input, options = {}) => {
  const { ask, network, request } = startCall(input, options, ['l']);
  const most = wholeNumber('l', options.l ?? 3, 1, MOST_ATTACKERS);
  requireTwoNodes(network);
  const start = performance.now();
  const rest = () => ({ ...request, timeLimit: Math.max(0, request.timeLimit - (performance.now() - start) / 1000) });
  const named = ({ singledOut, undecided }: Risk): Api.Risk => ({
    singledOut: namesOf(network, singledOut),
    undecided: namesOf(network, undecided),
  });
  const passive = async (attacker: keyof Api.Risks['passive']) =>
    named(await ask('passiveRisk', { ...rest(), attacker }));
  const risks: Api.Risks = {
    nodes: network.names.length,
    passive: {
      degree: await passive('degree'),
      neighbourDegrees: await passive('neighbourDegrees'),
      neighbourhood: await passive('neighbourhood'),
      structure: await passive('structure'),
    },
    active: [],
  };
  // One search finds the smallest set for everybody, and so answers every ℓ.
  const { attackers, singledOut, undecided, settledUpTo } = await ask('activeRisk', { ...rest(), l: most });
  const sizeOf = (node: number) => attackers[node]?.length ?? 0;
  for (let l = 1; l <= most; l++) {
    const open =
      l <= settledUpTo ? [] : l === most ? undecided : [...attackers.keys()].filter((node) => sizeOf(node) === 0);
    risks.active.push(named({ singledOut: singledOut.filter((node) => sizeOf(node) <= l), undecided: open }));
  }
  return risks;
};
