// Import settings are plain data. `detect` guesses them, and `parse` follows them.
import type { Shape } from './literal/nested-lists';
import type { Interpretation } from './network/reader';
import type { Kind } from './recognise';
import type { Role } from './table/roles';

export type Settings = FileSettings | TableSettings;

/** A format with a grammar of its own. `shape` says what a list of lists means. */
export interface FileSettings {
  readonly reader: Kind;
  readonly shape?: Shape;
}

export interface TableSettings {
  readonly reader: 'table';
  readonly splitting: Splitting;
  /** The rows above the table, and the empty columns to its left. */
  readonly titles: number;
  readonly margin: number;
  readonly layout: RowLayout | MatrixLayout;
  readonly isDirected: boolean;
  /** The number of links that a comment announces, or 0. */
  readonly announcedLinks: number;
}

/** How a line is split into cells: at a delimiter, at drawn strokes ("a -> b"), or as a list ("a: b, c"). */
export type Splitting =
  | { readonly by: 'delimiter'; delimiter: string; closingMark: string | undefined; usesBackslashes: boolean }
  | { readonly by: 'arrows' | 'dashes'; dropsWeights: boolean }
  | { readonly by: 'list'; mark: 'colon' | 'arrow' | 'dash' | 'bracket'; between: 'punctuation' | 'spaces' | 'both' };

/** Each row is about one person. In an "adjacency" table, the last role holds for all further columns. */
export interface RowLayout {
  readonly shape: 'columns' | 'adjacency';
  readonly roles: readonly Role[];
  readonly hasHeader: boolean;
  /** The row below the header holds units, not people. */
  readonly hasUnits?: boolean;
  /** Cells are answers, so "nobody" is no name, and a link is expected from both its ends. */
  readonly isSurvey?: boolean;
  /** Each column numbers its nodes from 1, so "1 1" joins two different nodes. */
  readonly isBipartite?: boolean;
  /** NetworkX's form, in which a row "node degree" is followed by one row for each neighbour. */
  readonly isMultiline?: boolean;
  /** The nodes are these numbers, whether they have links or not. */
  readonly numbered?: { readonly count: number; readonly first: number };
  /** The answer that means "no", if it is not a known word. */
  readonly no?: string | undefined;
  /** The column of e-mail addresses, which tell apart respondents with the same name. */
  readonly addresses?: number | undefined;
  /** The line that sums up the others. */
  readonly totalLine?: number | undefined;
  /** Given if the separator is a guess. A line with another separator, or with a word after these cells, is refused. */
  readonly checkedCells?: number | undefined;
}

export interface MatrixLayout {
  readonly shape: 'matrix';
  /** If other columns stand around the matrix: those of its labels and entries. */
  readonly columns?: readonly number[] | undefined;
  readonly hasTotals: boolean;
  readonly columnLabels: readonly string[] | undefined;
  readonly hasRowLabels: boolean;
  readonly width: number;
  /** The row of each column's node, or empty if they are in order. Undefined if rows and columns are different nodes. */
  readonly order: readonly number[] | undefined;
  /** Whether each mark that is not a number or a known tick means a link. */
  readonly marks: ReadonlyMap<string, boolean>;
}

/** Settings, with what to tell the user about them. A file's reader describes its format itself. */
export interface Detected extends Partial<Interpretation> {
  readonly settings: Settings;
}
