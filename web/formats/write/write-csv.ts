import type { Network } from '../../model/network';
import { rowsOfNetwork } from './network-rows';
import { csvCell, quotedCell } from './write-table';

/** A lone node has an empty target. */
export function writeCsv(network: Network): string[] {
  // In quotes, a link from “source” to “target” differs from a repeated header.
  const cells = network.names.map((name) => (name === 'source' ? quotedCell(name) : csvCell(name)));
  const rows = rowsOfNetwork(network).map(
    ([source, target]) => `${cells[source]},${target === undefined ? '' : cells[target]}`,
  );
  return ['source,target', ...rows];
}
