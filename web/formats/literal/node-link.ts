import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { DeclaredGraph } from '../network/declared-graph';
import type { NetworkBuilder } from '../network/network-builder';
import type { Note } from '../network/reader';
import { namedEnds } from '../table/header-words';
import {
  field,
  isIndexBelow,
  isMapping,
  isScalar,
  isSequence,
  lineOf,
  type Mapping,
  nameFrom,
  type Value,
} from './values';

/** The lists of a node-link document. */
export interface NodeLink {
  readonly nodes: readonly Value[];
  readonly links: readonly Value[];
  /** NetworkX's adjacency data: the neighbours of each node, in the order of the nodes. */
  readonly adjacency?: readonly Value[];
  readonly line: number;
}

/** Cytoscape keeps the fields of an element under “data”. */
export function fieldsOf(element: Value): Value {
  const data = field(element, 'data');
  return isMapping(data) && field(element, 'id', 'key', 'source', 'from') === undefined ? data : element;
}

/** The two ends that an object names, such as “source” and “target”, or “from” and “to”. */
export function endsOf(link: Mapping): [Value, Value] | undefined {
  const [source, target] = [field(link, 'source', 'from'), field(link, 'target', 'to')];
  if (source !== undefined && target !== undefined) return [source, target];
  const keys = link.keys.slice(0, 30).map(String);
  const pair = [
    ['u', 'v'],
    ['v', 'w'],
    ['a', 'b'],
  ].find((names) => names.every((name) => keys.includes(name)));
  const ends =
    namedEnds(keys) ?? (pair && { source: keys.indexOf(pair[0] ?? ''), target: keys.indexOf(pair[1] ?? '') });
  return ends && [link.values[ends.source] ?? null, link.values[ends.target] ?? null];
}

/** Returns the notes for the summary. */
export function addNodeLink(document: NodeLink, builder: NetworkBuilder): Note[] {
  const { nodes, links, adjacency = [], line } = document;
  const graph = new DeclaredGraph(builder);
  const ends = links.map((link) => linkEnds(fieldsOf(link), line));
  const declared = nodes.map((node) => describe(fieldsOf(node), line));
  const byPosition = isByPosition(declared, ends);
  const parents = new Set(nodes.map((node) => (fieldsOf(node) === node ? undefined : field(fieldsOf(node), 'parent'))));
  const ids = declared.map(({ id, label, line }, index) => {
    const key = byPosition ? String(index) : (id ?? label);
    if (key === undefined) throw new InputError(msg`This node has no id.`, line);
    graph.addNode({ id: key, label: label ?? id, line, isGroup: parents.has(key) });
    return key;
  });

  // Links may refer to nodes by name although the nodes have ids.
  const idOfLabel = new Map(declared.map(({ label }, index) => [label, ids[index]]));
  const resolve = (end: Value, at: number) => {
    const name = nameFrom(isMapping(end) ? field(end, ...(byPosition ? ['index'] : []), 'id', 'key', 'name') : end, at);
    if (byPosition && !builder.has(name))
      throw new InputError(msg`The list of nodes has no position ${{ position: name }}.`, at);
    return builder.has(name) || idOfLabel.size < ids.length ? name : (idOfLabel.get(name) ?? name);
  };
  for (const { source, target, line: at } of ends) graph.addLink(resolve(source, at), resolve(target, at), at);
  const notes = graph.finish();
  for (const [index, neighbours] of adjacency.entries()) {
    const id = ids[index];
    if (id === undefined || !isSequence(neighbours))
      throw new InputError(msg`The lists of neighbours do not match the list of nodes.`, line);
    const node = (key: string) => builder.node(key, neighbours.line);
    for (const other of neighbours.items)
      builder.entry(node(id), node(resolve(other, neighbours.line)), neighbours.line);
  }
  if (nodes.length === 0) return [];
  return byPosition && links.length > 0 ? [msg`links count positions in the list of nodes`, ...notes] : notes;
}

function describe(node: Value, outerLine: number): { id: string | undefined; label: string | undefined; line: number } {
  const line = lineOf(node, outerLine);
  // NetworkX lists a node with its attributes as a pair.
  const plain = isSequence(node) && isMapping(node.items[1]) ? node.items[0] : node;
  if (!isMapping(plain)) return { id: nameFrom(plain, line), label: undefined, line };
  const id = field(node, 'id', 'key', '_id', 'v');
  const holders = [node, field(node, 'attributes'), field(node, 'data')];
  const label = holders
    .flatMap((holder) => [field(holder, 'label'), field(holder, 'name')])
    .find((text) => (typeof text === 'string' ? text.trim() !== '' : typeof text === 'number'));
  return {
    id: id === undefined ? undefined : nameFrom(id, line),
    label: label === undefined ? label : String(label),
    line,
  };
}

function linkEnds(link: Value, outerLine: number): { source: Value; target: Value; line: number } {
  const line = lineOf(link, outerLine);
  const [source, target] = isScalar(link) ? [] : isMapping(link) ? (endsOf(link) ?? []) : link.items;
  if (source === undefined || target === undefined)
    throw new InputError(msg`This link lacks a source or a target.`, line);
  return { source, target, line };
}

/** D3, and NetworkX before version 2, give the ends of a link as positions in the list of nodes. */
function isByPosition(nodes: ReturnType<typeof describe>[], links: ReturnType<typeof linkEnds>[]): boolean {
  const ids = new Set(nodes.map(({ id }) => id));
  const ends = links.flatMap(({ source, target }) => [source, target]);
  if (ids.size === 1 && ids.has(undefined) && ends.every((end) => typeof end === 'number')) {
    const labels = new Set(nodes.map(({ label }) => label));
    if (ends.length === 0 || !ends.every((end) => labels.has(String(end)))) return true;
  }
  return !ids.has(undefined) && ends.every(isIndexBelow(nodes.length)) && ends.some((end) => !ids.has(String(end)));
}
