import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import type { Reader } from '../network/reader';
import { namedEnds } from '../table/header-words';
import { noteOnFirstGraph } from '../text/phrases';
import { addDictionary, unknownShape } from './neighbour-dictionary';
import { addNestedLists, type Shape } from './nested-lists';
import { addNodeLink, endsOf, fieldsOf, type NodeLink } from './node-link';
import { parseLiteral } from './parse-literal';
import { wholeValue } from './statements';
import {
  type Finding,
  field,
  isMapping,
  isScalar,
  isSequence,
  listOf,
  type Mapping,
  nameFrom,
  type Value,
} from './values';

/** Reads JSON and Python. `shape` settles what a list of lists means. */
export function literalReader(shape?: Shape): Reader {
  return (text, builder) => {
    const { structure, ...finding } = addValue(wholeValue(parseLiteral(text)), builder, shape);
    const opening = text.slice(0, 2000).replace(/"(\\.|[^"\\])*("|\\?$)/g, '');
    const isJson = !/[('=]|\d:|True|False|None/.test(opening);
    const format = shape ?? (isJson ? 'json' : 'python');
    return { ...finding, format, description: msg`${{ language: isJson ? 'JSON' : 'Python' }} ${structure}` };
  };
}

function addValue(value: Value, builder: NetworkBuilder, shape: Shape | undefined): Finding {
  if (isScalar(value)) throw unknownShape(1);
  if (isMapping(value)) return addMapping(value, builder, shape);
  const { items, line } = value;
  if (items.length === 0) throw new InputError(msg`The input has no nodes.`);
  if (items.every(isMapping)) return addRecords(items, line, builder);
  if (!items.every(isSequence)) {
    throw new InputError(msg`Expected a list of pairs, such as [("Ines", "Omar"), ("Omar", "Yuki")].`, line);
  }
  // The items of a dictionary: each node with the list of its neighbours.
  if (
    !shape &&
    items.every(({ items: [node, list, more] }) => isScalar(node) && isSequence(list) && more === undefined)
  ) {
    const column = (index: number) => items.map((pair) => pair.items[index] ?? null);
    return addDictionary({ kind: 'mapping', keys: column(0), values: column(1), line }, builder);
  }
  return addNestedLists(items, builder, shape);
}

function addRecords(records: readonly Mapping[], line: number, builder: NetworkBuilder): Finding {
  const [first] = records;
  if (first && isSequence(field(first, 'nodes'))) return firstOf(first, records.length, builder);
  const isLink = (record: Mapping) => {
    const fields = fieldsOf(record);
    return isMapping(fields) && endsOf(fields) !== undefined;
  };
  const hasElements = records.every((record) => fieldsOf(record) !== record);
  if (!records.some(isLink) && !hasElements) throw unknownShape(line);
  const isNode = (record: Mapping) => hasElements && field(fieldsOf(record), 'source', 'target') === undefined;
  const document = { nodes: records.filter(isNode), links: records.filter((record) => !isNode(record)), line };
  const structure = hasElements ? msg`elements of Cytoscape` : msg`list of links`;
  return { structure, notes: addNodeLink(document, builder) };
}

function addMapping(mapping: Mapping, builder: NetworkBuilder, shape: Shape | undefined): Finding {
  const { line } = mapping;
  const [elements, graphs] = [field(mapping, 'elements'), field(mapping, 'graphs')];
  const settings = [field(mapping, 'directed'), field(field(mapping, 'options'), 'type', 'directed')];
  if (settings.includes(true) || settings.includes('directed')) builder.markDirected();
  if (isMapping(elements) || (isSequence(elements) && isMapping(elements.items[0]))) {
    return { ...addValue(elements, builder, shape), structure: msg`elements of Cytoscape` };
  }
  if (isSequence(graphs) && isMapping(graphs.items[0])) return firstOf(graphs.items[0], graphs.items.length, builder);
  const document = nodeLinkIn(mapping);
  if (document) return { structure: msg`node-link data`, notes: addNodeLink(document, builder) };
  const wrapped = field(mapping, 'graph', 'network', 'data');
  if (isMapping(wrapped) && (mapping.keys.length === 1 || nodeLinkIn(wrapped)))
    return addValue(wrapped, builder, shape);
  const links = linksInColumns(mapping);
  if (!links) return addDictionary(mapping, builder);
  return { structure: msg`table of links`, notes: addNodeLink({ nodes: [], links, line }, builder) };
}

function firstOf(graph: Mapping, count: number, builder: NetworkBuilder): Finding {
  const finding = addMapping(graph, builder, undefined);
  return { ...finding, notes: [...(finding.notes ?? []), noteOnFirstGraph(count)] };
}

const contentOf = (value: Value): string =>
  JSON.stringify(value, (key, part: unknown) => (key === 'line' ? undefined : part));

function nodeLinkIn(mapping: Mapping): NodeLink | undefined {
  const { line } = mapping;
  const nodes = field(mapping, 'nodes', 'vertices', 'names', 'nodedataarray');
  const linkLists = ['links', 'edges', 'linkdataarray']
    .map((key) => field(mapping, key))
    .filter((list) => list !== undefined);
  // For NetworkX's sake, a file may hold one list under two keys.
  const distinct = new Map(linkLists.map((list) => [linkLists.length > 1 ? contentOf(list) : '', list]));
  const links = [...distinct.values()].flatMap(itemsOf);
  const adjacency = field(mapping, 'adjacency');
  if (nodes === undefined && (links.length === 0 || links.some(isScalar))) return undefined;
  if (linkLists.length === 0 && adjacency === undefined) {
    // Other lists beside the nodes hold the links under a name that is not known here.
    const hasOthers = mapping.values.some((value) => value !== nodes && itemsOf(value).length > 0 && isSequence(value));
    if (hasOthers && itemsOf(nodes).some(isMapping)) throw unknownShape(line);
    if (hasOthers || !isSequence(nodes)) return undefined;
  }
  if (adjacency !== undefined && !isSequence(adjacency)) throw unknownShape(line);
  return { nodes: isMapping(nodes) ? keyedNodes(nodes) : itemsOf(nodes), links, adjacency: itemsOf(adjacency), line };
}

function itemsOf(value: Value | undefined): readonly Value[] {
  return isMapping(value) ? value.values : isSequence(value) ? value.items : [];
}

/** JSON Graph Format keeps each node under its id. */
function keyedNodes({ keys, values, line }: Mapping): Mapping[] {
  return keys.map((key, index) => {
    const node = values[index];
    const label = (isMapping(node) ? field(node, 'label', 'name') : node) ?? null;
    return { kind: 'mapping', keys: ['id', 'label'], values: [nameFrom(key, line), label], line };
  });
}

/** A table as pandas writes it: by column, by row, or split into “columns” and “data”. */
function linksInColumns(mapping: Mapping): Value[] | undefined {
  const { line } = mapping;
  const [columns, data] = [field(mapping, 'columns'), field(mapping, 'data')];
  if (isSequence(columns) && isSequence(data)) {
    const ends = namedEnds(columns.items.map(String));
    if (!ends) throw unknownShape(line);
    return data.items.map((row) =>
      listOf([itemsOf(row)[ends.source] ?? null, itemsOf(row)[ends.target] ?? null], line),
    );
  }
  if (field(mapping, 'schema') !== undefined && isSequence(data)) return data.items;
  const isRecord = (row: Value) =>
    ['source', 'target'].every((key) => /^(string|number)$/.test(typeof field(row, key)));
  if (mapping.values.length > 0 && mapping.values.every(isRecord)) return mapping.values;
  const [sources, targets] = [field(mapping, 'source', 'from'), field(mapping, 'target', 'to')];
  if (sources === undefined || targets === undefined) return undefined;
  if (isScalar(sources) && isScalar(targets)) return [mapping];
  const [froms, tos] = [itemsOf(sources), itemsOf(targets)];
  // In a flow network, “source” and “target” are two nodes among others, with lists of any length.
  if (mapping.values.some((column) => itemsOf(column).length !== froms.length)) return undefined;
  return froms.map((source, index) => listOf([source, tos[index] ?? null], line));
}
