import { delimitedRows, type Row } from './delimited-rows';
import { drawnRows, type Stroke } from './drawn-rows';
import type { Lines } from './lines';

export const DELIMITERS = { tabs: '\t', semicolons: ';', commas: ',', bars: '|', spaces: ' ', colons: ':' } as const;

export type Delimited = keyof typeof DELIMITERS;
export type Separator = Delimited | Stroke;

export function rowsOf(lines: Lines, separator: Separator): Generator<Row> {
  if (separator === 'arrows' || separator === 'dashes') return drawnRows(lines, separator);
  // Ratings files put "::" between their columns.
  const isDoubled = separator === 'colons' && /^[^:]+::[^:]/.test(lines.data().next().value?.content ?? '');
  return delimitedRows(lines, isDoubled ? '::' : DELIMITERS[separator]);
}
