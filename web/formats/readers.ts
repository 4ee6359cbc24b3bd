import { InputError } from '../model/errors';
import { readDl } from './dl/read-dl';
import { readDot } from './dot/read-dot';
import { readStrictEdgeList } from './edit/strict-edge-list';
import type { FormatName } from './format-names';
import { readGml } from './gml/read-gml';
import { readGraph6 } from './graph6/read-graph6';
import { literalReader } from './literal/read-literal';
import { readMatrixMarket } from './matrix/read-matrix-market';
import type { Reader } from './network/reader';
import { readPajek } from './pajek/read-pajek';
import { readIgraph } from './printed/read-igraph';
import { readMathematica } from './printed/read-mathematica';
import { type Kind, recognise } from './recognise';
import { readDimacs } from './small/read-dimacs';
import { readMermaid } from './small/read-mermaid';
import { readMetis } from './small/read-metis';
import { readSif } from './small/read-sif';
import { readTgf } from './small/read-tgf';
import { edgeListReader } from './table/read-edge-list';
import { tableReader } from './table/read-table';
import type { Separator } from './table/split/separators';
import { withQuotedTuples } from './table/split/tuple-names';
import { readGexf } from './xml/read-gexf';
import { readGraphml } from './xml/read-graphml';

type ReaderOfKind = Partial<Record<Kind, Reader>>;

const quotingTuples =
  (read: Reader): Reader =>
  (text, builder) =>
    read(withQuotedTuples(text), builder);

/** A kind that has no reader here is refused: read as an edge list, it would give nonsense. */
const READER_OF_KIND: ReaderOfKind = {
  'strict edge list': readStrictEdgeList,
  'tuple names': quotingTuples(tableReader()),
  'JSON or Python': literalReader(),
  GML: readGml,
  GraphML: readGraphml,
  GEXF: readGexf,
  DOT: readDot,
  Pajek: readPajek,
  'UCINET DL': readDl,
  'Matrix Market': readMatrixMarket,
  graph6: readGraph6,
  DIMACS: readDimacs,
  METIS: readMetis,
  SIF: readSif,
  TGF: readTgf,
  Mermaid: readMermaid,
  Mathematica: readMathematica,
  igraph: readIgraph,
};

export const readByContent: Reader = (text, builder) => {
  const kind = recognise(text);
  if (kind === 'web page') throw new InputError('This is a web page, not a graph file. Download the raw file.');
  const read = kind === undefined ? tableReader() : READER_OF_KIND[kind];
  if (read) return read(text, builder);
  throw new InputError(`This looks like ${kind}, which is not supported. Save the network as an edge list or GraphML.`);
};

/** For a format that can be written in more than one syntax. */
function byKind(readers: ReaderOfKind, otherwise: Reader): Reader {
  return (text, builder) => {
    const kind = recognise(text);
    return ((kind && readers[kind]) ?? otherwise)(text, builder);
  };
}

const splitAt = (separator: Separator) => edgeListReader({ format: separator, separators: [separator] });

export const READER_OF_FORMAT: Record<FormatName, Reader> = {
  edges: byKind(
    {
      'strict edge list': readStrictEdgeList,
      'JSON or Python': literalReader('edges'),
      'tuple names': quotingTuples(edgeListReader({ format: 'edges' })),
    },
    edgeListReader({ format: 'edges' }),
  ),
  csv: tableReader('csv'),
  'edges-header': edgeListReader({ format: 'edges-header', firstRow: 'header' }),
  'edges-no-header': edgeListReader({ format: 'edges-no-header', firstRow: 'data' }),
  'edges-counts': edgeListReader({ format: 'edges-counts', firstRow: 'counts' }),
  commas: splitAt('commas'),
  semicolons: splitAt('semicolons'),
  tabs: splitAt('tabs'),
  bars: splitAt('bars'),
  spaces: splitAt('spaces'),
  colons: splitAt('colons'),
  arrows: splitAt('arrows'),
  dashes: splitAt('dashes'),
  adjacency: byKind(
    { 'JSON or Python': literalReader('adjacency'), 'tuple names': quotingTuples(tableReader('adjacency')) },
    tableReader('adjacency'),
  ),
  matrix: byKind(
    { 'JSON or Python': literalReader('matrix'), 'Matrix Market': readMatrixMarket },
    tableReader('matrix'),
  ),
  'two-mode': tableReader('two-mode'),
  snap: edgeListReader({ format: 'snap', firstRow: 'data' }),
  konect: edgeListReader({ format: 'konect', firstRow: 'data' }),
  xlsx: tableReader(),
  json: literalReader(),
  cytoscape: literalReader(),
  python: literalReader(),
  dot: readDot,
  graph6: readGraph6,
  sparse6: readGraph6,
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  pajek: readPajek,
  dl: readDl,
  mtx: readMatrixMarket,
  dimacs: readDimacs,
  metis: readMetis,
  sif: readSif,
  tgf: readTgf,
  mermaid: readMermaid,
  mathematica: readMathematica,
  igraph: readIgraph,
  ids: readByContent,
};
