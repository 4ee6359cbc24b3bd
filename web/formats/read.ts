import { InputError } from '../model/errors';
import type { Network } from '../model/network';
import { decodeText } from './decode';
import { readDl } from './dl/read-dl';
import { edgeListReader } from './edge-list/read-edge-list';
import { FORMAT_LABELS, type FormatName, isFormatName } from './format-names';
import { readGml } from './gml/read-gml';
import { readMatrixMarket } from './matrix/read-matrix-market';
import { NetworkBuilder } from './network-builder';
import { readPajek } from './pajek/read-pajek';
import { excerpt } from './phrases';
import type { Reader } from './reader';
import { type Kind, recognise } from './recognise';
import { readGexf } from './xml/read-gexf';
import { readGraphml } from './xml/read-graphml';

export interface Reading {
  network: Network;
  format: string;
  /** How the input was read: "CSV with a header; 2 loops and 5 repeats dropped; direction ignored". */
  summary: string;
  /** The other plausible readings of this input. */
  alternatives: readonly { format: string; label: string }[];
}

const READER_OF_FORMAT: Record<FormatName, Reader> = {
  edges: edgeListReader({ format: 'edges' }),
  csv: edgeListReader({ format: 'csv', separators: ['tabs', 'semicolons', 'commas'] }),
  'edges-header': edgeListReader({ format: 'edges-header', firstRow: 'header' }),
  'edges-no-header': edgeListReader({ format: 'edges-no-header', firstRow: 'data' }),
  'edges-counts': edgeListReader({ format: 'edges-counts', firstRow: 'counts' }),
  commas: edgeListReader({ format: 'commas', separators: ['commas'] }),
  semicolons: edgeListReader({ format: 'semicolons', separators: ['semicolons'] }),
  tabs: edgeListReader({ format: 'tabs', separators: ['tabs'] }),
  bars: edgeListReader({ format: 'bars', separators: ['bars'] }),
  spaces: edgeListReader({ format: 'spaces', separators: ['spaces'] }),
  colons: edgeListReader({ format: 'colons', separators: ['colons'] }),
  arrows: edgeListReader({ format: 'arrows', separators: ['arrows'] }),
  dashes: edgeListReader({ format: 'dashes', separators: ['dashes'] }),
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  pajek: readPajek,
  dl: readDl,
  mtx: readMatrixMarket,
  ids: (text, builder) => readerForContent(text)(text, builder),
};

/** A kind that has no reader here is refused: read as an edge list, it would give nonsense. */
const READER_OF_KIND: Partial<Record<Kind, Reader>> = {
  GML: readGml,
  GraphML: readGraphml,
  GEXF: readGexf,
  Pajek: readPajek,
  'UCINET DL': readDl,
  'Matrix Market': readMatrixMarket,
};

/** Reads `input` as `format`, or as what its content shows it to be. Throws InputError and nothing else. */
export function readNetwork(input: string | Uint8Array, format?: string): Reading {
  const { text, notes: encodingNotes } = decodeText(input);
  if (text.trim() === '') throw new InputError('The input is empty.');
  const read = format === undefined ? readerForContent(text) : readerForFormat(format);
  const builder = new NetworkBuilder();
  const interpretation = read(text, builder);
  const { network, notes } = builder.finish();
  return {
    network,
    format: interpretation.format,
    summary: [interpretation.description, ...notes, ...interpretation.notes, ...encodingNotes].join('; '),
    alternatives: interpretation.alternatives.map((other) => ({ format: other, label: FORMAT_LABELS[other] })),
  };
}

function readerForFormat(format: string): Reader {
  if (isFormatName(format)) return READER_OF_FORMAT[format];
  throw new InputError(`Unknown format ${excerpt(format)}. Choose from ${Object.keys(FORMAT_LABELS).join(', ')}.`);
}

function readerForContent(text: string): Reader {
  const kind = recognise(text);
  if (kind === undefined) return edgeListReader({});
  if (kind === 'web page') throw new InputError('This is a web page, not a graph file. Download the raw file.');
  const reader = READER_OF_KIND[kind];
  if (reader) return reader;
  throw new InputError(`This looks like ${kind}, which is not supported. Save the network as an edge list or GML.`);
}
