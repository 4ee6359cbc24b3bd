import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import { addMatrixRows, isBitTable } from './nested-lists';
import {
  type Finding,
  field,
  isMapping,
  isScalar,
  isSequence,
  lineOf,
  type Mapping,
  nameFrom,
  type Value,
} from './values';

export function unknownShape(line: number): InputError {
  return new InputError(
    msg`Found no network here. Expected “${{ nodesKey: 'nodes' }}” and “${{ linksKey: 'links' }}”, a list of pairs, a matrix, or each node with its neighbours.`,
    line,
  );
}

/** A dictionary from each node to its neighbours, or from each pair of nodes to a weight. */
export function addDictionary({ keys, values, line }: Mapping, builder: NetworkBuilder): Finding {
  const node = (value: Value | undefined, at: number) => builder.node(nameFrom(value, at), at);
  const isPair = (key: Value) => isSequence(key) && key.items.length === 2;
  if (keys.every(isPair) && values.every(isScalar)) {
    for (const { items, line: at } of keys.filter(isSequence)) builder.link(node(items[0], at), node(items[1], at), at);
    return { structure: msg`dictionary of pairs` };
  }

  const owners = keys.map((key, index) => node(key, lineOf(values[index], line)));
  const rows = values.filter(isSequence);
  if (rows.length === keys.length && isBitTable(rows) && new Set(owners).size === keys.length) {
    addMatrixRows(rows, builder);
    return { structure: msg`dictionary of matrix rows` };
  }
  const isKey = (value: Value) => value !== null && !isMapping(value) && builder.has(nameFrom(value, line));
  if (!holdsNeighbours(values, isKey)) throw unknownShape(line);
  const hasTupleNames = keys.some(isSequence);
  const lists = values.map((value) => neighboursIn(value, isKey, hasTupleNames));
  for (const [index, neighbours] of lists.entries()) {
    const at = lineOf(values[index], line);
    for (const neighbour of neighbours) builder.entry(owners[index] ?? 0, node(neighbour, at), at);
  }
  return { structure: msg`dictionary of neighbours` };
}

/** Settings and records are dictionaries too. Unless the values are lists, some of them must lead back to a key. */
function holdsNeighbours(values: readonly Value[], isKey: (value: Value) => boolean): boolean {
  const filled = values.filter((value) => value !== null && (!isMapping(value) || value.keys.length > 0));
  if (filled.every(isSequence)) return true;
  if (filled.every(isMapping)) {
    const holdsAttributes = filled.every((inner) => inner.values.every(isMapping));
    return holdsAttributes || filled.some((inner) => inner.keys.some(isKey) || listedNeighbours(inner));
  }
  const singles = filled.filter(isScalar);
  return !filled.some(isMapping) && singles.some(isKey);
}

function listedNeighbours(record: Mapping): readonly Value[] | undefined {
  const list = field(record, 'neighbors', 'neighbours', 'friends', 'adjacent', 'links', 'edges', 'connections');
  return isSequence(list) ? list.items : undefined;
}

function neighboursIn(value: Value, isKey: (value: Value) => boolean, hasTupleNames: boolean): readonly Value[] {
  if (isScalar(value)) return value === null ? [] : [value];
  const items = isMapping(value)
    ? (listedNeighbours(value) ?? value.keys.filter((_, index) => value.values[index]))
    : value.items;
  return items.map((item) => {
    if (isMapping(item))
      return (
        field(item, 'id', 'node', 'target', 'to', 'name') ?? (item.keys.length === 1 ? (item.keys[0] ?? null) : item)
      );
    if (isScalar(item) || (hasTupleNames && (isKey(item) || item.items.every(isScalar)))) return item;
    // A neighbour with a weight. Code for Dijkstra's algorithm often puts the weight first.
    const [first = null, second] = item.items;
    return typeof first === 'number' && typeof second === 'string' ? second : first;
  });
}
