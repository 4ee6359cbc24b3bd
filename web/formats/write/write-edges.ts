import type { Network } from '../../model/network';
import { linesOfNetwork } from '../edit/edit-line';
import { STRICT_OPENING } from '../edit/strict-edge-list';

export function writeEdges(network: Network): string[] {
  const separator = network.names.some((name) => name.includes(' ')) ? '\t' : ' ';
  return [STRICT_OPENING, ...linesOfNetwork(network, separator)];
}
