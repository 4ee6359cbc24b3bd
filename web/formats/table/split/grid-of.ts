import type { Splitting } from '../../settings';
import { Grid } from '../grid';
import { delimitedRows } from './delimited-rows';
import { drawnRows } from './drawn-rows';
import type { Lines } from './lines';
import { listRows } from './list-rows';

export function gridOf(lines: Lines, splitting: Splitting): Grid {
  if (splitting.by === 'list') return new Grid(() => listRows(lines, splitting));
  if (splitting.by === 'delimiter') return new Grid(() => delimitedRows(lines, splitting), splitting.delimiter === ' ');
  return new Grid(() => drawnRows(lines, splitting));
}
