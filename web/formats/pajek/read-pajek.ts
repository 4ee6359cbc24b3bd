import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { EntryCursor, isLink, nodeIndex } from '../matrix/entries';
import type { NetworkBuilder } from '../network/network-builder';
import type { Interpretation, Note } from '../network/reader';
import { decodeEntities } from '../text/entities';
import { excerpt } from '../text/phrases';
import { contentLines, type Line, wordsOf } from '../text/text-lines';

/** What a project file holds beside networks. Some of these have a “*Vertices” line of their own. */
const OTHER_OBJECT = /^(partition|vector|permutation|cluster|hierarchy|description)$/;
/** NetworkX leaves the quotes inside a label bare, so only one before a space closes it. */
const QUOTED_LABEL = /^"(.*?)"(?=\s|$)/;

/** Reads a .net file, or the first network of a .paj project. */
export function readPajek(text: string, builder: NetworkBuilder): Interpretation {
  let network: PajekNetwork | undefined;
  let networks = 0;
  const hasVertices = /^\*vertices/im.test(text);
  let isOtherObject = false;
  for (const line of contentLines(text, /^(%|#|\/[/*])/)) {
    const keyword = /^\*\s*(\w*)/.exec(line.content)?.[1]?.toLowerCase();
    if (keyword === 'network' || (keyword && OTHER_OBJECT.test(keyword))) isOtherObject = keyword !== 'network';
    // Text above the first keyword is a title.
    else if (isOtherObject || (!network && keyword === undefined && hasVertices)) continue;
    else if (keyword === 'vertices') {
      if (++networks === 1) network = new PajekNetwork(line, builder);
    } else if (!network) throw new InputError(msg`Expected “*Vertices” and the number of nodes.`, line.number);
    else if (networks > 1) continue;
    else if (keyword === undefined) network.addLine(line);
    else network.openSection(keyword, line);
  }
  if (!network) throw new InputError(msg`This Pajek file has no network: “*Vertices” is missing.`);
  const notes = [
    ...network.finish(),
    networks > 1 && msg`only the first of ${plural(networks, { one: '# network', other: '# networks' })} read`,
  ];
  return { format: 'pajek', notes };
}

class PajekNetwork {
  private readonly count: number;
  /** In a two-mode network, the number of nodes of the first kind. Otherwise 0. */
  private readonly firstMode: number;
  private readonly described = new Set<number>();
  private readonly relations = new Set<string>();
  private section = 'vertices';
  private firstNumber = 1;
  private matrix: EntryCursor | undefined;
  private lastLine = 0;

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

  openSection(keyword: string, { content, number }: Line): void {
    if (!/^((edges|arcs)(list)?|matrix)$/.test(keyword)) {
      throw new InputError(msg`The Pajek section ${{ section: excerpt(content) }} cannot be read.`, number);
    }
    this.matrix?.finish(this.lastLine);
    this.section = keyword;
    this.lastLine = number;
    const relation = /:\s*(\d+)/.exec(content)?.[1];
    if (relation) this.relations.add(relation);
    const [rows, columns] = [this.firstMode || this.count, this.count - this.firstMode];
    this.matrix =
      keyword === 'matrix' ? new EntryCursor({ rows, columns, part: 'full', hasDiagonal: true }) : undefined;
  }

  addLine({ content, number }: Line): void {
    this.lastLine = number;
    if (this.matrix) this.addEntries(this.matrix, content, number);
    else if (this.section === 'vertices') this.addVertex(content, number);
    else this.addLinks(content, number);
  }

  finish(): Note[] {
    this.matrix?.finish(this.lastLine);
    if (this.section === 'vertices' && this.described.size > 0 && this.described.size < this.count) {
      throw new InputError(msg`The file ends among its vertices. Is it cut short?`, this.lastLine);
    }
    return [
      this.firstMode > 0 && msg`two-mode network`,
      this.relations.size > 1 &&
        msg`${plural({ count: this.relations.size }, { one: '# relation', other: '# relations' })} merged`,
    ];
  }

  private addVertex(content: string, line: number): void {
    const [word = ''] = content.split(/\s/, 1);
    // Pajek counts from 1, but scripts that write its format do not always.
    if (word === '0' && this.described.size === 0) this.firstNumber = 0;
    const node = nodeIndex(word, this.count, line, this.firstNumber);
    if (this.described.has(node)) throw new InputError(msg`Two vertices have the number ${{ number: word }}.`, line);
    this.described.add(node);
    this.builder.relabel(node, labelIn(content.slice(word.length).trimStart(), line) || word);
  }

  private addLinks(content: string, line: number): void {
    const [prefix = '', relation] = /^(\d+):\s*/.exec(content) ?? [];
    if (relation) this.relations.add(relation);
    if (this.section.startsWith('arcs')) this.builder.markDirected();
    // A list marks a dotted line with a minus sign.
    const node = (word?: string) => nodeIndex(word?.replace(/^-/, ''), this.count, line, this.firstNumber);
    const words = wordsOf(content.slice(prefix.length));
    const source = node(words.next().value);
    for (const word of this.section.endsWith('list') ? words : [words.next().value]) {
      this.builder.link(source, node(word), line);
    }
  }

  private addEntries(matrix: EntryCursor, content: string, line: number): void {
    for (const word of wordsOf(content)) {
      const [row, column] = matrix.next(line);
      if (!isLink(word, line)) continue;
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
  if (label === undefined) throw new InputError(msg`A quote is opened and not closed on its line.`, line);
  return decodeEntities(label).trim();
}
