import type { Network } from '../../model/network';
import { STRICT_OPENING } from '../edge-list/strict-edge-list';
import { linesOfNetwork } from '../edit-line';

export function writeEdges(network: Network): string[] {
  const separator = network.names.some((name) => name.includes(' ')) ? '\t' : ' ';
  return [STRICT_OPENING, ...linesOfNetwork(network, separator)];
}
