import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { DeclaredGraph } from '../network/declared-graph';
import type { NetworkBuilder } from '../network/network-builder';
import type { Interpretation } from '../network/reader';
import { noteOnFirstGraph } from '../text/phrases';
import { parseGml } from './parse-gml';

/** A `node [ ... ]` or an `edge [ ... ]`. */
interface Item {
  readonly line: number;
  readonly fields: Map<string, string>;
}

/** igraph writes `name`; yEd can leave `label` empty and keep the text under `LabelGraphics`. */
const LABEL_FIELDS = ['label', 'name', 'labelgraphics.text'];

/** Reads the first graph of a GML file. */
export function readGml(text: string, builder: NetworkBuilder): Interpretation {
  const graph = new DeclaredGraph(builder);
  const path: string[] = [];
  let graphs = 0;
  let item: Item | undefined;
  for (const event of parseGml(text)) {
    const { key, depth, line } = event;
    path[depth] = key;
    if (depth === 0 && event.type === 'open' && (key === 'node' || key === 'edge')) {
      throw new InputError(
        msg`This “${{ keyword: key }}” is outside the graph. Is there a “]” too many above it?`,
        line,
      );
    }
    if (path[0] !== 'graph') continue;
    if (depth === 0 && event.type === 'open') graphs++;
    if (graphs > 1) continue;

    if (event.type === 'value') {
      if (key === 'directed' && depth <= 2 && /^(1|true)$/i.test(event.value)) builder.markDirected();
      // The first value counts: an attribute called "id" or "Source" is written after the real one.
      const field = depth === 2 ? key : `${path[2]}.${key}`;
      if (item && depth <= 3 && !item.fields.has(field)) item.fields.set(field, event.value);
    } else if (key === 'node' || key === 'edge') {
      if (depth > 1 && (item || path[depth - 1] === 'graph')) {
        throw new InputError(msg`This “${{ keyword: key }}” is inside another list. Is a “]” missing above it?`, line);
      }
      if (depth !== 1) continue;
      if (item && key === 'node') addNode(item, graph);
      if (item && key === 'edge') addEdge(item, graph);
      item = event.type === 'open' ? { line, fields: new Map() } : undefined;
    }
  }
  if (graphs === 0) throw new InputError(msg`This is not GML: it has no “graph [ … ]”.`);
  const notes = [...graph.finish(), noteOnFirstGraph(graphs)];
  return { format: 'gml', notes };
}

function identity({ fields, line }: Item, owner: string, key: string): string {
  const value = fields.get(key);
  if (!value?.trim()) throw new InputError(msg`This “${{ element: owner }}” has no “${{ attribute: key }}”.`, line);
  // Some programs write every number as a real.
  return value.replace(/^(-?\d+)\.0+$/, '$1');
}

function addNode(item: Item, graph: DeclaredGraph): void {
  const label = LABEL_FIELDS.map((field) => item.fields.get(field)).find((text) => text?.trim());
  const id = label !== undefined && !item.fields.has('id') ? label : identity(item, 'node', 'id');
  graph.addNode({ id, label, line: item.line, isGroup: item.fields.get('isgroup') === '1' });
}

function addEdge(item: Item, graph: DeclaredGraph): void {
  graph.addLink(identity(item, 'edge', 'source'), identity(item, 'edge', 'target'), item.line);
}
