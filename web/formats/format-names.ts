/** Every reading that can be asked for by name, so that any guess can be overruled. */
export const FORMAT_LABELS = {
  edges: 'Edge list',
  csv: 'CSV or spreadsheet cells',
  'edges-header': 'Edge list, first row is a header',
  'edges-no-header': 'Edge list, first row is data',
  'edges-counts': 'Edge list, first row counts nodes and links',
  commas: 'Edge list split at commas',
  semicolons: 'Edge list split at semicolons',
  tabs: 'Edge list split at tabs',
  bars: 'Edge list split at vertical bars',
  spaces: 'Edge list split at spaces',
  colons: 'Edge list split at colons',
  arrows: 'Edge list with arrows (a -> b, a -- b)',
  dashes: 'Edge list with dashes (a-b)',
  adjacency: 'Adjacency list',
  matrix: 'Adjacency matrix',
  'two-mode': 'Matrix whose rows and columns are different nodes',
  snap: 'SNAP edge list',
  konect: 'KONECT edge list',
  xlsx: 'Excel workbook',
  json: 'JSON',
  cytoscape: 'Cytoscape JSON',
  python: 'Python list or dictionary',
  dot: 'DOT (Graphviz)',
  graph6: 'graph6',
  sparse6: 'sparse6',
  gml: 'GML',
  graphml: 'GraphML',
  gexf: 'GEXF',
  pajek: 'Pajek',
  dl: 'UCINET DL',
  mtx: 'Matrix Market',
  dimacs: 'DIMACS or PACE',
  metis: 'METIS',
  sif: 'SIF',
  tgf: 'TGF',
  mermaid: 'Mermaid flowchart',
  mathematica: 'Mathematica graph',
  igraph: 'igraph print-out',
  ids: 'Nodes named by id, not by label',
} as const;

export type FormatName = keyof typeof FORMAT_LABELS;

export const READ_FORMATS: readonly { format: string; label: string }[] = Object.entries(FORMAT_LABELS).map(
  ([format, label]) => ({ format, label }),
);

export function isFormatName(name: string): name is FormatName {
  return Object.hasOwn(FORMAT_LABELS, name);
}
