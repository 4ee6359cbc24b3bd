import type { Network } from '../../model/network';
import { csvCell, quotedCell } from '../write-table';
import { rowsOfNetwork } from './network-rows';

/** A lone node has an empty target. */
export function writeCsv(network: Network): string[] {
  // In quotes, a link from “source” to “target” differs from a repeated header.
  const cells = network.names.map((name) => (name === 'source' ? quotedCell(name) : csvCell(name)));
  const rows = rowsOfNetwork(network).map(
    ([source, target]) => `${cells[source]},${target === undefined ? '' : cells[target]}`,
  );
  return ['source,target', ...rows];
}
