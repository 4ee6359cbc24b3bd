import { msg } from '@lingui/core/macro';
import { InputError } from '../model/errors';
import type { FormatName } from './format-names';
import type { Prepared } from './prepare';
import { type Kind, kindName } from './recognise';
import type { Detected, FileSettings } from './settings';
import { detectTable } from './table/detect/detect-table';
import type { ColumnChoice } from './table/roles';

/** The formats that ask for a kind of file. Every other format is a table's. */
const KINDS: Partial<Record<FormatName, Kind>> = {
  json: 'literal',
  cytoscape: 'literal',
  python: 'literal',
  gml: 'GML',
  graphml: 'GraphML',
  gexf: 'GEXF',
  dot: 'DOT',
  pajek: 'Pajek',
  dl: 'UCINET DL',
  mtx: 'Matrix Market',
  graph6: 'graph6',
  sparse6: 'graph6',
  dimacs: 'DIMACS',
  metis: 'METIS',
  sif: 'SIF',
  tgf: 'TGF',
  mermaid: 'Mermaid',
  mathematica: 'Mathematica',
  igraph: 'igraph',
};

/** These formats leave it open which columns hold the links. Under any other, a better reading is only offered. */
export const OPEN_FORMATS: readonly (FormatName | undefined)[] = [undefined, 'ids', 'xlsx', 'csv', 'edges', 'verbatim'];

/** The settings that fit an input, the likeliest first. The later ones are worked out only when they are asked for. */
export function* detect(input: Prepared, format: FormatName | undefined, choice: ColumnChoice): Generator<Detected> {
  const { kind } = input;
  const isByContent = format === undefined || format === 'ids' || format === 'verbatim';
  const hasColumns = (choice.columns ?? choice.roles) !== undefined;
  if (hasColumns && kind && kind !== 'strict-edges') {
    throw new InputError(msg`Only a table has columns. This input has another format: ${{ format: kindName(kind) }}.`);
  }
  const settings = hasColumns ? undefined : isByContent ? kind && { reader: kind } : fileSettings(format, kind);
  if (settings) yield { settings };
  else yield* detectTable(input.lines(), isByContent || format === 'xlsx' ? undefined : format, choice);
  if (!OPEN_FORMATS.includes(format)) yield* detect(input, undefined, choice);
  // SIF and TGF have no opening keyword, so such a text may also be a table.
  else if (settings && (kind === 'SIF' || kind === 'TGF')) yield* detectTable(input.lines(), undefined, choice);
}

function fileSettings(format: FormatName, kind: Kind | undefined): FileSettings | undefined {
  // Links, neighbours and matrices can be written in more than one syntax.
  const isShape = format === 'edges' || format === 'adjacency' || format === 'matrix';
  if (isShape && kind === 'literal') return { reader: kind, shape: format };
  const isOwn = (format === 'edges' && kind === 'strict-edges') || (format === 'matrix' && kind === 'Matrix Market');
  const reader = isOwn ? kind : KINDS[format];
  return reader && { reader };
}
