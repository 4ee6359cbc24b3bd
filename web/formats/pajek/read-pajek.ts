import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { isLink, nodeIndex, placed } from '../matrix/entries';
import type { NetworkBuilder } from '../network/network-builder';
import type { Note, Reader } from '../network/reader';
import { decodeEntities } from '../text/entities';
import { excerpt, noteOnFirstGraph, unclosedQuote } from '../text/phrases';
import { contentLines, type Line, wordsOf } from '../text/text-lines';

/** Comments, and the title of a network. */
const REMARK = /^(%|#|\/[/*]|\*\s*network\b)/i;
const NO_HEADING = /^[^*]/;
/** What a project file holds beside networks. Some of these have a “*Vertices” line of their own. */
const OTHER_OBJECT = /^(partition|vector|permutation|cluster|hierarchy|description)$/;
/** NetworkX leaves the quotes inside a label bare, so only one before a space closes it. */
const QUOTED_LABEL = /^"(.*?)"(?=\s|$)/;

/** Reads a .net file, or the first network of a .paj project. Text above the first heading is a title. */
export const readPajek: Reader = (text, builder) => {
  let network: PajekNetwork | undefined;
  let networks = 0;
  let isOtherObject = false;
  for (const heading of contentLines(text, NO_HEADING)) {
    const keyword = /^\*\s*(\w*)/.exec(heading.content)?.[1]?.toLowerCase() ?? '';
    if (keyword === 'network' || OTHER_OBJECT.test(keyword)) isOtherObject = keyword !== 'network';
    if (isOtherObject || keyword === 'network') continue;
    if (keyword === 'vertices' && ++networks === 1) network = new PajekNetwork(heading, builder);
    if (!network) throw new InputError(msg`Expected “*Vertices” and the number of nodes.`, heading.number);
    if (networks === 1) network.addSection(keyword, heading, linesBelow(heading, text));
  }
  if (!network) throw new InputError(msg`This Pajek file has no network: “*Vertices” is missing.`);
  return { format: 'pajek', notes: [...network.finish(), noteOnFirstGraph(networks)] };
};

/** The lines between a heading and the next one. */
function* linesBelow({ start, number }: Line, text: string): Generator<Line> {
  for (const line of contentLines(text.slice(start), REMARK, number)) {
    if (NO_HEADING.test(line.content)) yield line;
    else if (line.number > number) return;
  }
}

class PajekNetwork {
  private readonly count: number;
  /** In a two-mode network, the number of nodes of the first kind. Otherwise 0. */
  private readonly firstMode: number;
  private readonly relations = new Set<string>();
  private firstNumber = 1;
  /** The last line read, while it leaves the list of vertices incomplete. */
  private cutAt: number | undefined;

  constructor(
    { content, number }: Line,
    private readonly builder: NetworkBuilder,
  ) {
    const [, count, firstMode = 0] = /^\*\s*\w+\s+(\d+)(?:\s+(\d+))?/.exec(content) ?? [];
    if (count === undefined) throw new InputError(msg`Expected the number of nodes after “*Vertices”.`, number);
    this.count = Number(count);
    this.firstMode = Number(firstMode);
    if (this.firstMode > this.count) throw new InputError(msg`The first mode has more nodes than the network.`, number);
    builder.numberedNodes(this.count, number);
  }

  addSection(keyword: string, { content, number }: Line, lines: Iterable<Line>): void {
    if (keyword === 'vertices') return void this.addVertices(lines);
    this.cutAt = undefined;
    const relation = /:\s*(\d+)/.exec(content)?.[1];
    if (relation) this.relations.add(relation);
    if (keyword === 'matrix') this.addMatrix(lines, number);
    else if (/^(edges|arcs)(list)?$/.test(keyword)) for (const line of lines) this.addLinks(keyword, line);
    else throw new InputError(msg`The Pajek section ${{ section: excerpt(content) }} cannot be read.`, number);
  }

  finish(): Note[] {
    if (this.cutAt) throw new InputError(msg`The file ends among its vertices. Is it cut short?`, this.cutAt);
    const count = this.relations.size;
    return [
      this.firstMode > 0 && msg`two-mode network`,
      count > 1 && msg`${plural(count, { one: '# relation', other: '# relations' })} merged`,
    ];
  }

  private addVertices(lines: Iterable<Line>): void {
    const described = new Set<number>();
    for (const { content, number: line } of lines) {
      const [word = ''] = content.split(/\s/, 1);
      // Pajek counts from 1, but scripts that write its format do not always.
      if (word === '0' && described.size === 0) this.firstNumber = 0;
      const node = nodeIndex(word, this.count, line, this.firstNumber);
      if (described.has(node)) throw new InputError(msg`Two vertices have the number ${{ number: word }}.`, line);
      this.cutAt = described.add(node).size < this.count ? line : undefined;
      this.builder.relabel(node, labelIn(content.slice(word.length).trimStart(), line) || word);
    }
  }

  private addLinks(section: string, { content, number: line }: Line): void {
    const [prefix = '', relation] = /^(\d+):\s*/.exec(content) ?? [];
    if (relation) this.relations.add(relation);
    if (section.startsWith('arcs')) this.builder.markDirected();
    // A list marks a dotted line with a minus sign.
    const node = (word?: string) => nodeIndex(word?.replace(/^-/, ''), this.count, line, this.firstNumber);
    const words = content.slice(prefix.length).matchAll(/\S+/g);
    const source = node(words.next().value?.[0]);
    for (const word of section.endsWith('list') ? words : [words.next().value]) {
      this.builder.link(source, node(word?.[0]), line);
    }
  }

  private addMatrix(lines: Iterable<Line>, firstLine: number): void {
    const [rows, columns] = [this.firstMode || this.count, this.count - this.firstMode];
    const entries = placed(wordsOf(lines), { rows, columns, part: 'full', hasDiagonal: true }, firstLine);
    for (const { row, column, text, line } of entries) {
      if (!isLink(text, line)) continue;
      if (this.firstMode > 0) this.builder.link(row, this.firstMode + column, line);
      else this.builder.entry(row, column, line);
    }
  }
}

function labelIn(rest: string, line: number): string {
  if (!rest.startsWith('"')) return rest.split(/\s/, 1)[0] ?? '';
  // igraph puts a backslash before a quote or a backslash.
  const end = rest.lastIndexOf('"');
  const hidden = rest.slice(0, end).replace(/\\["\\]/g, (pair) => `&#${pair.charCodeAt(1)};`) + rest.slice(end);
  const label = QUOTED_LABEL.exec(hidden)?.[1];
  if (label === undefined) throw unclosedQuote(line);
  return decodeEntities(label).trim();
}
