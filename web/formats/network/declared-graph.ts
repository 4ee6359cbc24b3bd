import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { excerpt, noteOnFirstGraph } from '../text/phrases';
import { type NetworkBuilder, tooManyNodes } from './network-builder';
import type { Note } from './reader';

interface DeclaredNode {
  readonly id: string;
  readonly label: string | undefined;
  readonly line: number;
  /** A box around other nodes. It is a node only if a link ends at it. */
  readonly isGroup?: boolean;
}

/** For the formats that declare nodes with an id and a label, and link them by id in any order. */
export class DeclaredGraph {
  /** Links that came before one of their nodes. */
  private readonly waiting: [source: string, target: string, line: number][] = [];
  private readonly groupLabels = new Map<string, string | undefined>();

  constructor(private readonly builder: NetworkBuilder) {}

  addNode({ id, label, line, isGroup }: DeclaredNode): void {
    if (this.builder.has(id) || this.groupLabels.has(id)) {
      throw new InputError(msg`Two nodes have the id ${{ id: excerpt(id) }}.`, line);
    }
    if (!isGroup) this.builder.relabel(this.builder.node(id, line), label);
    else if (this.groupLabels.set(id, label).size > LIMITS.nodes) throw tooManyNodes(line);
  }

  addLink(source: string, target: string, line: number): void {
    if (this.builder.has(source) && this.builder.has(target)) this.link(source, target, line);
    else this.waiting.push([source, target, line]);
  }

  /** Adds the links that waited, and returns notes for the summary. `graphs` is how many the file holds. */
  finish(graphs = 1): Note[] {
    let undeclared = 0;
    for (const [source, target, line] of this.waiting) {
      for (const id of [source, target]) {
        if (this.builder.has(id)) continue;
        if (!this.groupLabels.has(id)) undeclared++;
        this.builder.relabel(this.builder.node(id, line), this.groupLabels.get(id));
      }
      this.link(source, target, line);
    }
    const unlinkedGroups = [...this.groupLabels.keys()].filter((id) => !this.builder.has(id)).length;
    return [
      undeclared > 0 && msg`${plural(undeclared, { one: '# undeclared node', other: '# undeclared nodes' })} added`,
      unlinkedGroups > 0 && msg`${plural({ count: unlinkedGroups }, { one: '# group', other: '# groups' })} ignored`,
      noteOnFirstGraph(graphs),
    ];
  }

  private link(source: string, target: string, line: number): void {
    this.builder.link(this.builder.node(source, line), this.builder.node(target, line), line);
  }
}

/** An element of XML, or a list of GML. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
}

export function requiredAttribute({ name, attributes, line }: Element, attribute: string): string {
  const value = attributes[attribute];
  if (!value?.trim()) throw new InputError(msg`This “${{ element: name }}” has no “${attribute}”.`, line);
  return value;
}
