import type { Network } from '../../model/network';
import { rowsOfNetwork } from './network-rows';
import { BYTE_ORDER_MARK, csvCell, quotedCell, spreadsheetDialect } from './write-table';

/** A lone node has an empty target. */
export function writeCsv(network: Network, separator = ','): string[] {
  // In quotes, a link from “source” to “target” differs from a repeated header.
  const cells = network.names.map((name) => (name === 'source' ? quotedCell(name) : csvCell(name)));
  const rows = rowsOfNetwork(network).map(
    ([source, target]) => `${cells[source]}${separator}${target === undefined ? '' : cells[target]}`,
  );
  return [`source${separator}target`, ...rows];
}

/** As `csvForSpreadsheet` writes, but a name such as "007" gets no apostrophe, because the network must read back. */
export function networkCsvForSpreadsheet(network: Network, language: string): string {
  return `${BYTE_ORDER_MARK}${writeCsv(network, spreadsheetDialect(language).separator).join('\n')}\n`;
}
