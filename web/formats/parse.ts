import { msg, plural } from '@lingui/core/macro';
import { readDl } from './dl/read-dl';
import { readDot } from './dot/read-dot';
import { readStrictEdgeList } from './edit/strict-edge-list';
import { readGml } from './gml/read-gml';
import { readGraph6 } from './graph6/read-graph6';
import { literalReader } from './literal/read-literal';
import { readMatrixMarket } from './matrix/read-matrix-market';
import type { NetworkBuilder } from './network/network-builder';
import type { Interpretation, Reader } from './network/reader';
import { readPajek } from './pajek/read-pajek';
import type { Prepared } from './prepare';
import { readIgraph } from './printed/read-igraph';
import { readMathematica } from './printed/read-mathematica';
import { type Kind, unsupported } from './recognise';
import type { Settings } from './settings';
import { readDimacs } from './small/read-dimacs';
import { readMermaid } from './small/read-mermaid';
import { readMetis } from './small/read-metis';
import { readSif } from './small/read-sif';
import { readTgf } from './small/read-tgf';
import { parseMatrix } from './table/parse/parse-matrix';
import { parseRows } from './table/parse/parse-rows';
import { gridOf } from './table/split/grid-of';
import { readGexf } from './xml/read-gexf';
import { readGraphml } from './xml/read-graphml';

const READERS: Partial<Record<Kind, Reader>> = {
  'strict-edges': readStrictEdgeList,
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

/** Reads the input into `builder` as the settings say, or throws an InputError. It tries no other reading. */
export function parse(input: Prepared, settings: Settings, builder: NetworkBuilder): Partial<Interpretation> {
  if (settings.reader === 'table') {
    const { splitting, titles, margin, layout, announcedLinks } = settings;
    const grid = gridOf(input.lines(), splitting).below(titles).withoutMargin(margin);
    if (settings.isDirected) builder.markDirected();
    const parsed = layout.shape === 'matrix' ? parseMatrix(grid, layout, builder) : parseRows(grid, layout, builder);
    const shortfall = msg`The file announces ${plural(announcedLinks, { one: '# link', other: '# links' })}, but has only ${{ found: builder.linksStated }}.`;
    return builder.linksStated < announcedLinks ? { ...parsed, doubts: [shortfall] } : parsed;
  }
  const read = settings.reader === 'literal' ? literalReader(settings.shape) : READERS[settings.reader];
  if (!read) throw unsupported(settings.reader);
  return read(input.text, builder);
}
