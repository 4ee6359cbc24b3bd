import type { Interpretation } from '../../network/reader';
import type { TableSettings } from '../../settings';
import type { Grid } from '../grid';

/** One way to read a grid. `grid` starts at the header, or at the first row of data. */
export interface Guess extends Omit<Interpretation, 'table'>, Pick<TableSettings, 'layout'> {
  readonly grid: Grid;
}
