import { msg, plural } from '@lingui/core/macro';
import { verbatim } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import type { Interpretation } from '../network/reader';
import { take } from '../table/cells';
import { excerpt, noteOnFirstGraph } from '../text/phrases';
import { contentLines, type Line } from '../text/text-lines';
import { BitReader, dataLength, splitCount } from './six-bits';

const HEADER = /^>>(graph|sparse|digraph)6<<\s*/;
/** nauty's generators report on lines such as “>A geng -d0D3 n=4”. */
const REMARK = /^(#|>[A-Z] |>>\w+<<$)/;
const CODE = /^[:&;]?[?-~]+$/;

/** Whether a text without a header is graph6, sparse6 or digraph6, whole or damaged, and not a list of names. */
export function looksLikeGraph6(text: string): 'whole' | 'damaged' | undefined {
  const codes = take(contentLines(text, REMARK), 20).map(({ content }) => content);
  const [first = ''] = codes;
  if (first === '' || !codes.every((code) => CODE.test(code))) return undefined;
  if (codes.every((code) => /^[:;]/.test(code) || isWhole(code))) return 'whole';
  const isPunctuated =
    /^[^@].*[?@^`~]/.test(first) || /^.[a-z]*[A-Z]+[a-z]*[A-Z]+[a-z]*[A-Z].{20}/.test(first.slice(0, 99));
  return isPunctuated && !/^[\w@]+\|[\w@]+$/.test(first) ? 'damaged' : undefined;
}

function isWhole(code: string): boolean {
  const isDirected = code.startsWith('&');
  const parts = splitCount(isDirected ? code.slice(1) : code);
  if (!parts || parts.nodes < 1 || parts.data.length !== dataLength(parts.nodes, isDirected)) return false;
  const { nodes, data } = parts;
  const padding = data.length * 6 - (isDirected ? nodes * nodes : (nodes * (nodes - 1)) / 2);
  return data === '' || new BitReader(data.slice(-1)).number(6) % 2 ** padding === 0;
}

/** What the nodes and links of a line are added to. */
export type GraphSink = Pick<NetworkBuilder, 'numberedNodes' | 'link' | 'markDirected'>;

/** The lines that hold a graph, without any header. */
export function* graphLines(text: string, firstNumber = 1): Generator<Line> {
  for (const { content, number, start } of contentLines(text, REMARK, firstNumber)) {
    yield { content: content.replace(HEADER, ''), number, start };
  }
}

/** Adds one of `graphLines`, and returns the name of its format. Nodes are numbered from 0, as nauty prints them. */
export function addGraph({ content: code, number: line }: Line, builder: GraphSink): string {
  const kind = code.startsWith(':') ? 'sparse6' : code.startsWith('&') ? 'digraph6' : 'graph6';
  const body = kind === 'graph6' ? code : code.slice(1);
  const stray = /[^?-~]/.exec(body);
  if (stray)
    throw new InputError(msg`${{ character: excerpt(stray[0]) }} is not a character of ${{ format: kind }}.`, line);
  const parts = splitCount(body);
  if (!parts) throw new InputError(msg`The ${{ format: kind }} text is too short to hold its number of nodes.`, line);
  const { nodes, data } = parts;
  builder.numberedNodes(nodes, line, 0);

  if (kind === 'sparse6') addSparse(new BitReader(data), nodes, builder, line);
  else {
    const needed = dataLength(nodes, kind === 'digraph6');
    if (data.length !== needed) {
      const [format, found] = [kind, data.length];
      throw new InputError(
        found < needed
          ? msg`The ${format} text is too short: ${plural(nodes, { one: '# node needs', other: '# nodes need' })} ${plural(needed, { one: '# data character', other: '# data characters' })}, found ${found}.`
          : msg`The ${format} text is too long: ${plural(nodes, { one: '# node needs', other: '# nodes need' })} ${plural(needed, { one: '# data character', other: '# data characters' })}, found ${found}.`,
        line,
      );
    }
    addDense(new BitReader(data), nodes, kind === 'digraph6', builder, line);
  }
  return kind;
}

/** Reads the first line of a graph6, sparse6 or digraph6 file. */
export function readGraph6(text: string, builder: NetworkBuilder): Interpretation {
  const lines = graphLines(text);
  const first: Line | undefined = lines.next().value;
  if (!first) throw new InputError(msg`There is no graph after the header.`);
  const kind = addGraph(first, builder);
  let graphs = 1;
  for (const _ of lines) graphs++;
  // A short word such as “Bo” is both a name and a graph.
  const mayBeNames = /^[A-Za-z]+$/.test(first.content) && !text.includes('6<<');
  return {
    format: 'graph6',
    description: verbatim(kind),
    notes: [noteOnFirstGraph(graphs)],
    alternatives: mayBeNames ? ['edges'] : [],
  };
}

function addDense(bits: BitReader, nodes: number, isDirected: boolean, builder: GraphSink, line: number): void {
  if (isDirected) builder.markDirected();
  for (let node = 0; node < nodes; node++) {
    for (let other = 0; other < (isDirected ? nodes : node); other++) if (bits.bit()) builder.link(other, node, line);
  }
}

function addSparse(bits: BitReader, nodes: number, builder: GraphSink, line: number): void {
  const width = nodes > 1 ? 32 - Math.clz32(nodes - 1) : 1;
  for (let current = 0; bits.remaining > width; ) {
    const isInPadding = bits.remaining < 6;
    current += bits.bit();
    const other = bits.number(width);
    if (current >= nodes || other >= nodes) {
      if (isInPadding) return;
      throw new InputError(
        msg`The sparse6 text is damaged: it names more than its ${plural(nodes, { one: '# node', other: '# nodes' })}.`,
        line,
      );
    }
    if (other > current) current = other;
    else builder.link(other, current, line);
  }
}
