import { msg } from '@lingui/core/macro';
import { InputError } from '../model/errors';
import { readDl } from './dl/read-dl';
import { readDot } from './dot/read-dot';
import { readStrictEdgeList } from './edit/strict-edge-list';
import type { FormatName } from './format-names';
import { readGml } from './gml/read-gml';
import { readGraph6 } from './graph6/read-graph6';
import { literalReader } from './literal/read-literal';
import { readMatrixMarket } from './matrix/read-matrix-market';
import type { Candidate, Reader } from './network/reader';
import { readPajek } from './pajek/read-pajek';
import { readIgraph } from './printed/read-igraph';
import { readMathematica } from './printed/read-mathematica';
import { withoutPrompts } from './printed/session';
import { type Kind, kindName, recognise } from './recognise';
import { readDimacs } from './small/read-dimacs';
import { readMermaid } from './small/read-mermaid';
import { readMetis } from './small/read-metis';
import { readSif } from './small/read-sif';
import { readTgf } from './small/read-tgf';
import { tableCandidates } from './table/candidates';
import type { ColumnChoice } from './table/roles';
import { readGexf } from './xml/read-gexf';
import { readGraphml } from './xml/read-graphml';

/** Each kind of file with its reader and the formats that ask for it. Every other format is a table's. */
const READERS: readonly (readonly [Kind, Reader, ...FormatName[]])[] = [
  ['strict-edges', readStrictEdgeList],
  ['literal', literalReader(), 'json', 'cytoscape', 'python'],
  ['GML', readGml, 'gml'],
  ['GraphML', readGraphml, 'graphml'],
  ['GEXF', readGexf, 'gexf'],
  ['DOT', readDot, 'dot'],
  ['Pajek', readPajek, 'pajek'],
  ['UCINET DL', readDl, 'dl'],
  ['Matrix Market', readMatrixMarket, 'mtx'],
  ['graph6', readGraph6, 'graph6', 'sparse6'],
  ['DIMACS', readDimacs, 'dimacs'],
  ['METIS', readMetis, 'metis'],
  ['SIF', readSif, 'sif'],
  ['TGF', readTgf, 'tgf'],
  ['Mermaid', readMermaid, 'mermaid'],
  ['Mathematica', readMathematica, 'mathematica'],
  ['igraph', readIgraph, 'igraph'],
];

/** These formats leave it open which columns hold the links. Under any other, a better reading is only offered. */
export const OPEN_FORMATS: readonly (FormatName | undefined)[] = [undefined, 'ids', 'xlsx', 'csv', 'edges'];

/** The ways to read a text, the likeliest first. Those after the first are worked out only when they are asked for. */
export function* candidatesFor(
  session: string,
  format: FormatName | undefined,
  choice: ColumnChoice,
): Generator<Candidate, void> {
  const text = withoutPrompts(session);
  const kind = recognise(text);
  const isByContent = format === undefined || format === 'ids';
  const hasColumns = (choice.columns ?? choice.roles) !== undefined;
  if (hasColumns && kind && kind !== 'strict-edges') {
    throw new InputError(msg`Only a table has columns. This input has another format: ${{ format: kindName(kind) }}.`);
  }
  const read = hasColumns ? undefined : isByContent ? readerOfKind(kind) : readerOfFormat(format, kind);
  if (read) yield (builder) => read(text, builder);
  else yield* tableCandidates(text, isByContent || format === 'xlsx' ? undefined : format, choice);
  if (!OPEN_FORMATS.includes(format)) yield* candidatesFor(text, undefined, choice);
  // SIF and TGF have no opening keyword, so such a text may also be a table.
  else if (read && (kind === 'SIF' || kind === 'TGF')) yield* tableCandidates(text, undefined, choice);
}

function readerOfKind(kind: Kind | undefined): Reader | undefined {
  if (kind === 'web-page') throw new InputError(msg`This is a web page, not a graph file. Download the raw file.`);
  const read = READERS.find(([known]) => known === kind)?.[1];
  if (read || !kind) return read;
  // Read as an edge list, it would give nonsense.
  throw new InputError(
    msg`This format is not supported: ${{ format: kindName(kind) }}. Save the network as an edge list or GraphML.`,
  );
}

function readerOfFormat(format: FormatName, kind: Kind | undefined): Reader | undefined {
  // Links, neighbours and matrices can be written in more than one syntax.
  const isShape = format === 'edges' || format === 'adjacency' || format === 'matrix';
  if (isShape && kind === 'literal') return literalReader(format);
  if (format === 'edges' && kind === 'strict-edges') return readStrictEdgeList;
  if (format === 'matrix' && kind === 'Matrix Market') return readMatrixMarket;
  return READERS.find(([, , ...formats]) => formats.includes(format))?.[1];
}
