import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network-builder';
import { counted, excerpt } from '../phrases';
import type { Interpretation } from '../reader';
import { parseGml } from './parse-gml';

/** A `node [ ... ]` or an `edge [ ... ]`. */
interface Item {
  readonly line: number;
  readonly fields: Map<string, string>;
}

interface Link {
  readonly source: string;
  readonly target: string;
  readonly line: number;
}

/** igraph writes `name`; yEd can leave `label` empty and keep the text under `LabelGraphics`. */
const LABEL_FIELDS = ['label', 'name', 'labelgraphics.text'];

/** Reads the first graph of a GML file. */
export function readGml(text: string, builder: NetworkBuilder): Interpretation {
  const graph = new GmlGraph(builder);
  const path: string[] = [];
  let graphs = 0;
  let item: Item | undefined;
  for (const event of parseGml(text)) {
    const { key, depth, line } = event;
    path[depth] = key;
    if (depth === 0 && event.type === 'open' && (key === 'node' || key === 'edge')) {
      throw new InputError(`This ${key} is outside the graph. Is there a “]” too many above it?`, line);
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
        throw new InputError(`This ${key} is inside another list. Is a “]” missing above it?`, line);
      }
      if (depth !== 1) continue;
      if (item && key === 'node') graph.addNode(item);
      if (item && key === 'edge') graph.addEdge(item);
      item = event.type === 'open' ? { line, fields: new Map() } : undefined;
    }
  }
  if (graphs === 0) throw new InputError('This is not GML: it has no “graph [ … ]”.');
  const notes = graph.finish();
  if (graphs > 1) notes.push(`only the first of ${graphs} graphs read`);
  return { format: 'gml', description: 'GML', notes, alternatives: [] };
}

function identity({ fields, line }: Item, owner: string, key: string): string {
  const value = fields.get(key);
  if (!value?.trim()) throw new InputError(`This ${owner} has no ${key}.`, line);
  // Some programs write every number as a real.
  return value.replace(/^(-?\d+)\.0+$/, '$1');
}

class GmlGraph {
  /** Links that came before one of their nodes. */
  private readonly waiting: Link[] = [];
  /** yEd's boxes around nodes, by id. One is a node only if a link ends at it. */
  private readonly groupLabels = new Map<string, string>();

  constructor(private readonly builder: NetworkBuilder) {}

  addNode(item: Item): void {
    const label = LABEL_FIELDS.map((field) => item.fields.get(field)).find((text) => text?.trim());
    const id = label !== undefined && !item.fields.has('id') ? label : identity(item, 'node', 'id');
    if (this.builder.has(id) || this.groupLabels.has(id)) {
      throw new InputError(`Two nodes have the id ${excerpt(id)}.`, item.line);
    }
    if (item.fields.get('isgroup') === '1') this.groupLabels.set(id, label ?? id);
    else this.builder.node(id, item.line, label);
  }

  addEdge(item: Item): void {
    const source = identity(item, 'edge', 'source');
    const target = identity(item, 'edge', 'target');
    const link = { source, target, line: item.line };
    if (this.builder.has(source) && this.builder.has(target)) this.link(link);
    else this.waiting.push(link);
  }

  /** Adds the links that waited, and returns notes for the summary. */
  finish(): string[] {
    const missing = this.waiting.flatMap((link) => [link.source, link.target].filter((id) => !this.builder.has(id)));
    for (const link of this.waiting) this.link(link);
    const undeclared = new Set(missing.filter((id) => !this.groupLabels.has(id))).size;
    const unlinkedGroups = [...this.groupLabels.keys()].filter((id) => !this.builder.has(id)).length;
    return [
      ...(undeclared > 0 ? [`${counted(undeclared, 'undeclared node')} added`] : []),
      ...(unlinkedGroups > 0 ? [`${counted(unlinkedGroups, 'group')} ignored`] : []),
    ];
  }

  private link({ source, target, line }: Link): void {
    const node = (id: string) => this.builder.node(id, line, this.groupLabels.get(id));
    this.builder.link(node(source), node(target), line);
  }
}
