import { msg, plural } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { type NetworkBuilder, tooManyLinks } from '../network/network-builder';
import type { Interpretation } from '../network/reader';
import { nestedTooDeep } from '../text/phrases';
import { expected, expectedEither } from '../text/scanner';
import { drawnText } from './dot-labels';
import { type DotId, DotScanner } from './dot-scanner';

const OPENING = /(strict\s+)?(di)?graph\b/iy;
const EDGE_OPERATOR = /-[->]/y;
const EXPECTED_VALUE = msg`Expected a value.`;

/** One end of an edge: a node, a list of nodes, or all that a subgraph holds. */
type Members = Set<number>;

/** Reads the first graph of a Graphviz file. */
export function readDot(text: string, builder: NetworkBuilder): Interpretation {
  const scanner = new DotScanner(text);
  if (scanner.match(OPENING) === undefined) throw scanner.unexpected(expectedEither('graph', 'digraph'));
  if (scanner.peek() !== '{') scanner.id(expected('{'));
  const parser = new DotParser(scanner, builder);
  parser.block(new Set(), 1);
  parser.applyLabels();
  scanner.take(';');
  const hasMore = scanner.peek() !== '';
  if (hasMore && scanner.match(OPENING) === undefined)
    throw scanner.unexpected(msg`Expected nothing after the last “${{ bracket: '}' }}”.`);
  return { format: 'dot', description: msg`DOT`, notes: [hasMore && msg`only the first graph read`] };
}

const isKeyword = ({ text, form }: DotId, keywords: RegExp) => form === 'bare' && keywords.test(text);

class DotParser {
  private readonly ids: string[] = [];
  private readonly labels = new Map<number, DotId>();
  private readonly subgraphs = new Map<string, Members>();
  private hasRecords = false;
  private work = 0;

  constructor(
    private readonly scanner: DotScanner,
    private readonly builder: NetworkBuilder,
  ) {}

  block(members: Members, depth: number): Members {
    const { scanner } = this;
    if (!scanner.take('{')) throw scanner.unexpected(expected('{'));
    if (depth > LIMITS.nesting) throw nestedTooDeep(scanner.line);
    while (!scanner.take('}')) if (!scanner.take(';') && !scanner.take(',')) this.statement(members, depth);
    return members;
  }

  applyLabels(): void {
    for (const [node, label] of this.labels) {
      this.builder.relabel(node, drawnText(label, this.ids[node] ?? '', this.hasRecords));
    }
  }

  private statement(members: Members, depth: number): void {
    const { scanner } = this;
    const first = this.idUnlessGroup(msg`Expected a node or “${{ bracket: '}' }}”.`);
    if (first && scanner.take('=')) return void scanner.id(EXPECTED_VALUE);
    if (first && isKeyword(first, /^(graph|node|edge)$/i) && scanner.peek() === '[') return void this.attributes();

    let sources = this.end(first, members, depth);
    let isNodeList = first !== undefined && !isKeyword(first, /^subgraph$/i);
    for (let operator = scanner.match(EDGE_OPERATOR); operator; operator = scanner.match(EDGE_OPERATOR)) {
      const { line } = scanner;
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
    return this.scanner.peek() === '{' ? undefined : this.scanner.id(expectation);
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
    return this.scanner.peek() === '{' ? this.block(members, depth) : members;
  }

  private nodeList(first: DotId): Members {
    const { scanner } = this;
    const nodes: Members = new Set();
    for (let id: DotId | undefined = first; id; ) {
      const node = this.builder.node(id.text, scanner.line);
      this.ids[node] = id.text;
      nodes.add(node);
      while (scanner.take(':')) scanner.id(msg`Expected a port.`);
      id = scanner.take(',') && scanner.peek() !== '}' ? scanner.id(msg`Expected a node.`) : undefined;
    }
    return nodes;
  }

  /** Skips “[…]” lists, and returns the label in them, or the name that igraph writes. */
  private attributes(): DotId | undefined {
    const { scanner } = this;
    let label: DotId | undefined;
    while (scanner.take('[')) {
      while (!scanner.take(']')) {
        if (scanner.take(',') || scanner.take(';')) continue;
        const key = scanner.id(msg`Expected an attribute or “]”.`).text;
        const value = scanner.take('=') ? scanner.id(EXPECTED_VALUE) : undefined;
        if (key === 'label' || (key === 'name' && !label)) label = value;
        if (key === 'shape' && value?.text.endsWith('record')) this.hasRecords = true;
      }
    }
    return label;
  }

  /** Enforces the limits early, because a few lines of groups can expand to millions of pairs. */
  private spend(pairs: number): void {
    this.work += Math.max(0, pairs);
    if (pairs > 2 * LIMITS.edges) throw tooManyLinks(this.scanner.line);
    if (this.work > LIMITS.items) {
      throw new InputError(
        msg`The network is over the limit of ${plural({ limit: LIMITS.items }, { one: '# grouped pair', other: '# grouped pairs' })}.`,
        this.scanner.line,
      );
    }
  }
}
