import type { NetworkBuilder } from '../network/network-builder';
import type { Interpretation, Reader } from '../network/reader';
import { hasListsInCells, headsNeighbours, isMultilineAdjacencyList } from './guess/adjacency-kinds';
import type { ColumnChoice } from './guess/assign-roles';
import { findCounts } from './guess/counts';
import { findLayout } from './guess/layout';
import { isMatrix, matrixRows } from './guess/matrix-kinds';
import { formHeaderRow, surveyRoles } from './guess/survey';
import { kindOfTable } from './guess/table-kinds';
import { joinedRows, openedRows, readAdjacencyList } from './read-adjacency-list';
import { edgeListReader, sampleOf } from './read-edge-list';
import { readMatrix } from './read-matrix';
import { gridOf, widthOf } from './roles';
import { rankSeparators } from './split/choose-separator';
import type { Row } from './split/delimited-rows';
import { Lines } from './split/lines';
import { markedRows } from './split/marked-rows';
import { readPreamble } from './split/preamble';
import { DELIMITERS, rowsOf, type Separator } from './split/separators';
import { NETWORKX_OPENING } from './split/tuple-names';

export const CELL_SEPARATORS: readonly Separator[] = ['tabs', 'semicolons', 'commas'];

const HAS_HEADER: Readonly<Record<string, boolean>> = { 'edges-header': true, 'edges-no-header': false };

type Asked = 'csv' | 'adjacency' | 'matrix' | 'two-mode';

/** Reads plain rows as what is asked for. For “csv” and for no format, as whatever kind of table they are. */
export function tableReader(asked?: Asked): Reader {
  const readEdgeList = edgeListReader(asked === 'csv' ? { format: asked, separators: CELL_SEPARATORS } : {});
  return (text, builder) => readOtherTable(new Lines(text), builder, asked) ?? readEdgeList(text, builder);
}

/** Reads the columns that the user chose. */
export function columnReader(choice: ColumnChoice, hasHeader: boolean | undefined, format?: string): Reader {
  return (text, builder) => {
    const lines = new Lines(text);
    const separator = format && Object.hasOwn(DELIMITERS, format) ? (format as Separator) : rankSeparators(lines)[0];
    const isNamed = choice.columns?.some((name) => !/^\d+$/.test(name));
    const table = () => sampleOf(rowsOf(lines, separator ?? 'spaces')).map(({ cells }) => cells);
    const said = hasHeader ?? HAS_HEADER[format ?? ''] ?? (isNamed || surveyRoles(table()) ? true : undefined);
    const firstRow = said === undefined ? undefined : said ? 'header' : 'data';
    return edgeListReader({ ...choice, firstRow, separators: [separator ?? 'spaces'] })(text, builder);
  };
}

/** Undefined, with nothing read, where the table is a list of links. */
function readOtherTable(lines: Lines, builder: NetworkBuilder, asked: Asked | undefined): Interpretation | undefined {
  const isCsv = asked === 'csv';
  const settled = isCsv ? undefined : asked;
  if (!settled && readPreamble(lines).collection) return undefined;
  const marked = asked === undefined || asked === 'adjacency' ? markedRows(lines) : undefined;
  if (marked) return { ...readAdjacencyList(marked.rows, builder), notes: marked.notes, alternatives: [] };

  const separator = rankSeparators(lines).find((name) => !isCsv || CELL_SEPARATORS.includes(name)) ?? 'commas';
  const isNetworkx = NETWORKX_OPENING.test(lines.text);
  const rows = bodyOf(() => rowsOf(lines, separator), !isNetworkx);
  const sample = sampleOf(rows());
  const table = sample.map(({ cells }) => cells);
  const mayBeSurvey = !settled && !isNetworkx && CELL_SEPARATORS.includes(separator) && !isMatrix(sample);
  const whole = mayBeSurvey && !headsNeighbours(table) ? sampleOf(rowsOf(lines, separator)) : [];
  const cells = whole.map((row) => row.cells);
  const roles = surveyRoles(cells.slice(formHeaderRow(cells) ?? findLayout(whole, []).titles.length));
  if (roles) {
    const choice = { roles, isSurvey: true, format: 'csv', firstRow: 'header', separators: [separator] } as const;
    return edgeListReader(choice)(lines.text, builder);
  }
  const guess = () => {
    const counts = findCounts(rowsOf(lines, separator));
    return counts && (counts.links === counts.linksFound || counts.standsOut)
      ? undefined
      : kindOfTable(sample, separator);
  };
  const kind = settled ?? (isNetworkx ? 'adjacency' : guess());
  if (kind === undefined) return undefined;
  const hasHeader = kind === 'adjacency' && headsNeighbours(table);
  const hasLists = kind === 'adjacency' && hasListsInCells(table);
  const listRoles = Array.from({ length: widthOf(table) }, (_, at) =>
    at === 0 ? 'person' : hasLists ? 'list' : 'linked',
  );
  const grid = gridOf(table, listRoles, hasHeader, hasHeader);
  if (kind !== 'adjacency') return { ...readMatrix(() => matrixRows(rows()), builder, kind === 'two-mode'), grid };
  if (isMultilineAdjacencyList(table)) return readAdjacencyList(joinedRows(rows()), builder);
  return { ...readAdjacencyList(hasLists ? openedRows(rows()) : rows(), builder, hasHeader), grid };
}

/** The rows without the titles above them and the empty columns to their left. */
function bodyOf(rows: () => Iterable<Row>, mayHaveTitles: boolean): () => Generator<Row> {
  const sample = sampleOf(rows());
  const titles = mayHaveTitles ? findLayout(sample, []).titles.length : 0;
  const margins = sample.slice(titles).map(({ cells }) => (cells.length > 1 ? cells.findIndex(Boolean) : Infinity));
  const margin = margins.some(Number.isFinite) ? Math.min(...margins) : 0;
  return function* () {
    let index = 0;
    for (const row of rows()) {
      if (index++ < titles) continue;
      const hasMargin = margin > 0 && row.cells.findIndex(Boolean) >= margin;
      yield hasMargin ? { ...row, cells: row.cells.slice(margin) } : row;
    }
  };
}
