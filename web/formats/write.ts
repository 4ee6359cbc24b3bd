import { msg } from '@lingui/core/macro';
import type { Network } from '../model/network';
import { writeCsv } from './write/write-csv';
import { writeDot } from './write/write-dot';
import { writeEdges } from './write/write-edges';
import { writeGml } from './write/write-gml';
import { writeGraph6 } from './write/write-graph6';
import { writeGraphml } from './write/write-graphml';
import { writeJson } from './write/write-json';

/** Extensions have no dot. */
export const WRITE_FORMATS = {
  json: { label: msg`JSON (node-link)`, extension: 'json' },
  edges: { label: msg`Edge list`, extension: 'txt' },
  csv: { label: msg`CSV`, extension: 'csv' },
  graphml: { label: msg`GraphML`, extension: 'graphml' },
  gml: { label: msg`GML`, extension: 'gml' },
  dot: { label: msg`DOT (Graphviz)`, extension: 'dot' },
  graph6: { label: msg`graph6 (no names)`, extension: 'g6' },
} as const;

export type WriteFormat = keyof typeof WRITE_FORMATS;

const LINES_OF_FORMAT: Record<WriteFormat, (network: Network) => string[]> = {
  json: writeJson,
  edges: writeEdges,
  csv: writeCsv,
  graphml: writeGraphml,
  gml: writeGml,
  dot: writeDot,
  graph6: writeGraph6,
};

/** The text ends in a line feed. Throws InputError for a name that XML cannot hold. */
export function writeNetwork(network: Network, format: WriteFormat): string {
  return `${LINES_OF_FORMAT[format](network).join('\n')}\n`;
}
