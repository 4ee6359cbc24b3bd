import type { Cells, Table } from './cells';

export interface Row {
  /** Trimmed, unless quoted. Never empty, and the last is not empty. */
  readonly cells: Cells;
  readonly line: number;
  /** Quotes or a closing separator show where the names end, so a separator inside one is meant. */
  readonly isExplicit: boolean;
}

const SAMPLED_CELLS = 10_000;

/** Rows of cells, whatever text or workbook they came from. Only the first are stored, and guesses use only those. */
export class Grid {
  /** Starts afresh at each call. */
  readonly rows: () => Iterable<Row>;
  readonly sample: Row[] = [];
  /** The cells of the sample. */
  readonly table: Table;
  /** The sample stops short of the end. */
  readonly isPartial: boolean = false;

  /** `isSpaced` says that spaces separate the cells. `crop` counts the rows and columns that were cut off. */
  constructor(
    rows: () => Iterable<Row>,
    readonly isSpaced = false,
    readonly crop = { titles: 0, margin: 0 },
  ) {
    let cells = 0;
    for (const row of rows()) {
      this.isPartial = cells > SAMPLED_CELLS && this.sample.length > 12;
      if (this.isPartial) break;
      this.sample.push(row);
      cells += row.cells.length;
    }
    this.table = this.sample.map((row) => row.cells);
    this.rows = this.isPartial ? rows : () => this.sample;
  }

  /** Without the first `count` rows, and with the cells of the others changed. A row left without cells is dropped. */
  below(count: number, change?: (cells: Cells) => Cells, margin = this.crop.margin): Grid {
    const { rows } = this;
    if (count === 0 && !change) return this;
    function* kept(): Generator<Row> {
      let index = 0;
      for (const row of rows()) {
        const changed = change ? { ...row, cells: change(row.cells) } : row;
        if (index++ >= count && changed.cells.length > 0) yield changed;
      }
    }
    return new Grid(kept, this.isSpaced, { titles: this.crop.titles + count, margin });
  }

  /** Without this many empty columns to the left. */
  withoutMargin(margin: number): Grid {
    const cropped = (cells: Cells) => (cells.findIndex(Boolean) >= margin ? cells.slice(margin) : cells);
    return margin > 0 ? this.below(0, cropped, margin) : this;
  }
}
