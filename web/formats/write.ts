import { msg } from '@lingui/core/macro';
import type { Network } from '../model/network';
import { linesOfNetwork, rowsOfNetwork } from './edit/edit-text';
import { STRICT_OPENING } from './edit/strict-edge-list';
import { dataLength, SIX_BIT_OFFSET } from './graph6/six-bits';
import { encodeEntities } from './text/entities';
import { jsonString } from './text/string-escapes';
import { writeGraphml } from './write/write-graphml';
import { BYTE_ORDER_MARK, csvCell, quotedCell, spreadsheetDialect } from './write/write-table';

/** Extensions have no dot. */
export const WRITE_FORMATS = {
  json: { label: msg`JSON (node-link)`, extension: 'json', lines: writeJson },
  edges: { label: msg`Edge list`, extension: 'txt', lines: writeEdges },
  csv: { label: msg`CSV`, extension: 'csv', lines: writeCsv },
  graphml: { label: msg`GraphML`, extension: 'graphml', lines: writeGraphml },
  gml: { label: msg`GML`, extension: 'gml', lines: writeGml },
  dot: { label: msg`DOT (Graphviz)`, extension: 'dot', lines: writeDot },
  graph6: { label: msg`graph6 (no names)`, extension: 'g6', lines: writeGraph6 },
} as const;

export type WriteFormat = keyof typeof WRITE_FORMATS;

/** The text ends in a line feed. Throws InputError for a name that XML cannot hold. */
export function writeNetwork(network: Network, format: WriteFormat): string {
  return `${WRITE_FORMATS[format].lines(network).join('\n')}\n`;
}

/** Node-link JSON, as NetworkX and D3 read it. */
function writeJson({ names, edges }: Network): string[] {
  const ids = names.map(jsonString);
  const list = (items: readonly string[]) => (items.length === 0 ? '[]' : `[\n    ${items.join(',\n    ')}\n  ]`);
  const nodes = list(ids.map((id) => `{ "id": ${id} }`));
  const links = list(edges.map(([source, target]) => `{ "source": ${ids[source]}, "target": ${ids[target]} }`));
  return [
    '{',
    '  "directed": false,',
    // Unless told, NetworkX makes a multigraph.
    '  "multigraph": false,',
    '  "graph": {},',
    `  "nodes": ${nodes},`,
    // NetworkX looks for "links" before version 3.6, and for "edges" since.
    `  "links": ${links},`,
    `  "edges": ${links}`,
    '}',
  ];
}

function writeEdges(network: Network): string[] {
  const separator = network.names.some((name) => name.includes(' ')) ? '\t' : ' ';
  return [STRICT_OPENING, ...linesOfNetwork(network, separator)];
}

/** A lone node has an empty target. */
function writeCsv(network: Network, separator = ','): string[] {
  // In quotes, a link from “source” to “target” differs from a repeated header.
  const cells = network.names.map((name) => (name === 'source' ? quotedCell(name) : csvCell(name)));
  const rows = rowsOfNetwork(network).map(
    ([source, target]) => `${cells[source]}${separator}${target === undefined ? '' : cells[target]}`,
  );
  return [`source${separator}target`, ...rows];
}

/** As `csvForSpreadsheet` writes, but a name such as "007" gets no apostrophe, because the network must read back. */
export function networkCsvForSpreadsheet(network: Network, language: string): string {
  return `${BYTE_ORDER_MARK}${writeCsv(network, spreadsheetDialect(language).separator).join('\n')}\n`;
}

/** GML is ASCII, and has entities for all else. */
const NOT_PLAIN_IN_GML = /[^ -~]|["&\\]/gu;

function writeGml({ names, edges }: Network): string[] {
  return [
    'graph [',
    '  directed 0',
    ...names.map((name, id) => `  node [ id ${id} label "${encodeEntities(name, NOT_PLAIN_IN_GML)}" ]`),
    ...edges.map(([source, target]) => `  edge [ source ${source} target ${target} ]`),
    ']',
  ];
}

/** Graphviz takes an id that starts with "%" for one of its own, and draws a number in its place. */
const NOT_PLAIN_IN_DOT = /^%|&(?=#?\w+;)|[\p{Cc}\u2028\u2029]/gu;

/** An id cannot hold every name, as its backslashes are not escapes. Where it cannot, a label says the name. */
function writeDot({ names, edges }: Network): string[] {
  const escaped = names.map((name) => encodeEntities(name, NOT_PLAIN_IN_DOT).replaceAll('\\', '\\\\'));
  const ids = escaped.map((text) => `"${text.replaceAll('"', '\\"')}"`);
  return [
    'graph {',
    ...ids.map((id, node) => (escaped[node] === names[node] ? `  ${id};` : `  ${id} [label=${id}];`)),
    ...edges.map(([source, target]) => `  ${ids[source]} -- ${ids[target]};`),
    '}',
  ];
}

const MOST_IN_ONE_CHARACTER = 62;

/** Keeps the links and the order of the nodes, but no names. */
function writeGraph6({ names: { length: nodes }, edges }: Network): string[] {
  const count = nodes <= MOST_IN_ONE_CHARACTER ? [nodes] : [63, nodes >> 12, (nodes >> 6) & 63, nodes & 63];
  const sextets = new Uint8Array(count.length + dataLength(nodes, false));
  sextets.set(count);
  for (const [first, second] of edges) {
    const later = Math.max(first, second);
    const bit = (later * (later - 1)) / 2 + Math.min(first, second);
    const at = count.length + Math.floor(bit / 6);
    sextets[at] = (sextets[at] ?? 0) | (32 >> (bit % 6));
  }
  return [new TextDecoder().decode(sextets.map((sextet) => sextet + SIX_BIT_OFFSET))];
}
