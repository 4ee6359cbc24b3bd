import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { LIMITS } from '../../model/limits';
import { type NetworkBuilder, tooManyLinks } from '../network/network-builder';
import type { Interpretation, Reader } from '../network/reader';
import { nestedTooDeep, tooManyItems } from '../text/phrases';
import { EXPECTED_VALUE, expected, expectedEither } from '../text/scanner';
import { type DotId, DotScanner, drawnText } from './dot-scanner';

const OPENING = /(strict\s+)?(di)?graph\b/iy;
const EDGE_OPERATOR = /-[->]/y;

/** One end of an edge: a node, a list of nodes, or all that a subgraph holds. */
type Members = Set<number>;

/** Reads the first graph of a Graphviz file. */
export const readDot: Reader = (text, builder) => new DotParser(text, builder).graph();

const isKeyword = ({ text, form }: DotId, keywords: RegExp) => form === 'bare' && keywords.test(text);

class DotParser extends DotScanner {
  private readonly ids: string[] = [];
  private readonly labels = new Map<number, DotId>();
  private readonly subgraphs = new Map<string, Members>();
  private hasRecords = false;
  private work = 0;

  constructor(
    text: string,
    private readonly builder: NetworkBuilder,
  ) {
    super(text);
  }

  graph(): Interpretation {
    this.require(OPENING, expectedEither('graph', 'digraph'));
    if (this.peek() !== '{') this.id(expected('{'));
    this.block(new Set(), 1);
    for (const [node, label] of this.labels)
      this.builder.relabel(node, drawnText(label, this.ids[node] ?? '', this.hasRecords));
    this.take(';');
    const hasMore = this.peek() !== '';
    if (hasMore) this.require(OPENING, msg`Expected nothing after the last “${{ bracket: '}' }}”.`);
    return { format: 'dot', description: msg`DOT`, notes: [hasMore && msg`only the first graph read`] };
  }

  private block(members: Members, depth: number): Members {
    this.require(/\{/y, expected('{'));
    if (depth > LIMITS.nesting) throw nestedTooDeep(this.line);
    while (!this.take('}')) if (!this.take(';') && !this.take(',')) this.statement(members, depth);
    return members;
  }

  private statement(members: Members, depth: number): void {
    const first = this.idUnlessGroup(msg`Expected a node or “${{ bracket: '}' }}”.`);
    if (first && this.take('=')) return void this.id(EXPECTED_VALUE);
    if (first && isKeyword(first, /^(graph|node|edge)$/i) && this.peek() === '[') return void this.attributes();

    let sources = this.end(first, members, depth);
    let isNodeList = first !== undefined && !isKeyword(first, /^subgraph$/i);
    for (let operator = this.match(EDGE_OPERATOR); operator; operator = this.match(EDGE_OPERATOR)) {
      const { line } = this;
      if (operator === '->') this.builder.markDirected();
      const targets = this.end(this.idUnlessGroup(msg`Expected a node after “${operator}”.`), members, depth);
      this.spend(sources.size * targets.size - 1);
      for (const source of sources) for (const target of targets) this.builder.link(source, target, line);
      sources = targets;
      isNodeList = false;
    }
    const label = this.attributes();
    if (!label || !isNodeList) return;
    // Each node of a list gets its own copy of the label.
    this.spend((sources.size - 1) * label.text.length);
    for (const node of sources) this.labels.set(node, label);
  }

  private idUnlessGroup(expectation: Message): DotId | undefined {
    return this.peek() === '{' ? undefined : this.id(expectation);
  }

  private end(first: DotId | undefined, members: Members, depth: number): Members {
    const isGroup = !first || isKeyword(first, /^subgraph$/i);
    const nodes = isGroup ? this.subgraph(depth + 1) : this.nodeList(first);
    if (depth === 1) return nodes;
    if (isGroup) this.spend(nodes.size);
    for (const node of nodes) members.add(node);
    return nodes;
  }

  /** A subgraph that is named again is the same one, and keeps its nodes. */
  private subgraph(depth: number): Members {
    const name = this.idUnlessGroup(expected('{'))?.text;
    if (name === undefined) return this.block(new Set(), depth);
    const members = this.subgraphs.get(name) ?? new Set();
    this.subgraphs.set(name, members);
    return this.peek() === '{' ? this.block(members, depth) : members;
  }

  private nodeList(first: DotId): Members {
    const nodes: Members = new Set();
    for (let id: DotId | undefined = first; id; ) {
      const node = this.builder.node(id.text, this.line);
      this.ids[node] = id.text;
      nodes.add(node);
      while (this.take(':')) this.id(msg`Expected a port.`);
      id = this.take(',') && this.peek() !== '}' ? this.id(msg`Expected a node.`) : undefined;
    }
    return nodes;
  }

  /** Skips “[…]” lists, and returns the label in them, or the name that igraph writes. */
  private attributes(): DotId | undefined {
    let label: DotId | undefined;
    while (this.take('[')) {
      while (!this.take(']')) {
        if (this.take(',') || this.take(';')) continue;
        const key = this.id(msg`Expected an attribute or “]”.`).text;
        const value = this.take('=') ? this.id(EXPECTED_VALUE) : undefined;
        if (key === 'label' || (key === 'name' && !label)) label = value;
        if (key === 'shape' && value?.text.endsWith('record')) this.hasRecords = true;
      }
    }
    return label;
  }

  /** Enforces the limits early, because a few lines of groups can expand to millions of pairs. */
  private spend(pairs: number): void {
    this.work += Math.max(0, pairs);
    if (pairs > 2 * LIMITS.edges) throw tooManyLinks(this.line);
    if (this.work > LIMITS.items) throw tooManyItems(this.line);
  }
}
