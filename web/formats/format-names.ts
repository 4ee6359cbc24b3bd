import { msg } from '@lingui/core/macro';

/** Every reading that can be asked for by name, so that any guess can be overruled. */
export const FORMAT_LABELS = {
  edges: msg`Edge list`,
  csv: msg`CSV or spreadsheet cells`,
  'edges-header': msg`Edge list, first row is a header`,
  'edges-no-header': msg`Edge list, first row is data`,
  'edges-counts': msg`Edge list, first row counts nodes and links`,
  'edges-flagged': msg`Edge list, a column says which pairs are linked`,
  commas: msg`Edge list split at commas`,
  semicolons: msg`Edge list split at semicolons`,
  tabs: msg`Edge list split at tabs`,
  bars: msg`Edge list split at vertical bars`,
  spaces: msg`Edge list split at spaces`,
  colons: msg`Edge list split at colons`,
  arrows: msg`Edge list with arrows (a -> b, a -- b)`,
  dashes: msg`Edge list with dashes (a-b)`,
  adjacency: msg`Adjacency list`,
  matrix: msg`Adjacency matrix`,
  'two-mode': msg`Matrix whose rows and columns are different nodes`,
  snap: msg`SNAP edge list`,
  konect: msg`KONECT edge list`,
  xlsx: msg`Excel workbook`,
  json: msg`JSON`,
  cytoscape: msg`Cytoscape JSON`,
  python: msg`Python list or dictionary`,
  dot: msg`DOT (Graphviz)`,
  graph6: msg`graph6`,
  sparse6: msg`sparse6`,
  gml: msg`GML`,
  graphml: msg`GraphML`,
  gexf: msg`GEXF`,
  pajek: msg`Pajek`,
  dl: msg`UCINET DL`,
  mtx: msg`Matrix Market`,
  dimacs: msg`DIMACS or PACE`,
  metis: msg`METIS`,
  sif: msg`SIF`,
  tgf: msg`TGF`,
  mermaid: msg`Mermaid flowchart`,
  mathematica: msg`Mathematica graph`,
  igraph: msg`igraph print-out`,
  ids: msg`Nodes named by id, not by label`,
  verbatim: msg`Text as it is, with all its marks and sentences`,
} as const;

export type FormatName = keyof typeof FORMAT_LABELS;

export const FORMAT_NAMES = Object.keys(FORMAT_LABELS) as FormatName[];

export function isFormatName(name: string): name is FormatName {
  return Object.hasOwn(FORMAT_LABELS, name);
}
