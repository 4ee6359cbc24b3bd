import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { Edge, Network } from '../../model/network';
import { excerpt } from '../text/phrases';
import { type Note, ofKind } from './reader';
import { uniqueNames } from './unique-names';

/** Makes a simple undirected network of what a reader finds, enforces the limits, and records what was dropped. */
export class NetworkBuilder {
  private readonly indexOfKey = new Map<string, number>();
  private readonly labels: string[] = [];
  private readonly edges: Edge[] = [];
  /** For each linked pair, the ends from which it was stated: 1 for the lower, 2 for the higher, 3 for both. */
  private readonly linkedPairs = new Map<number, number>();
  /** The nodes with a row of their own in a survey. */
  readonly respondents = new Set<number>();
  /** How many links the input stated, including loops and repeats. */
  linksStated = 0;
  private loops = 0;
  private repeats = 0;
  private oneWayEntries = 0;
  private directed = false;
  private isRelabelled = false;

  constructor(private readonly naming: 'labels' | 'ids' = 'labels') {}

  has(key: string): boolean {
    return this.indexOfKey.has(key);
  }

  /** The index of the node that the file calls `key`. A new node is added, to be shown as `label`. */
  node(key: string, line: number, label = key): number {
    const known = this.indexOfKey.get(key);
    if (known !== undefined) return known;
    const index = this.labels.length;
    if (index === LIMITS.nodes) throw tooManyNodes(line);
    if (label.trim() === '') throw new InputError(msg`A node has an empty name.`, line);
    this.indexOfKey.set(key, index);
    this.labels.push(label);
    return index;
  }

  /** Adds `count` nodes that are known by number. A count over the limit is refused before any is added. */
  numberedNodes(count: number, line: number, first = 1, prefix = ''): void {
    if (this.labels.length + count > LIMITS.nodes) throw tooManyNodes(line);
    for (let index = 0; index < count; index++) this.node(`${prefix}${first + index}`, line);
  }

  /** Shows a node by the label that the file gives it beside its id, unless that is blank. */
  relabel(node: number, label: string | undefined): void {
    if (this.naming === 'ids' || !label?.trim()) return;
    this.labels[node] = label;
    this.isRelabelled = true;
  }

  /** A link in a matrix or an adjacency list, where its mirror image is expected and is no repeat. */
  entry(source: number, target: number, line: number): void {
    const isMirror = this.linkedPairs.has(pairOf(source, target));
    if (source !== target) this.oneWayEntries += isMirror ? -1 : 1;
    if (isMirror) this.state(source, target);
    else this.link(source, target, line);
  }

  link(source: number, target: number, line: number): void {
    const pair = pairOf(source, target);
    this.linksStated++;
    if (source === target) this.loops++;
    else if (this.linkedPairs.has(pair)) this.repeats++;
    else if (this.edges.length === LIMITS.edges) throw tooManyLinks(line);
    else this.edges.push([source, target]);
    if (source !== target) this.state(source, target);
  }

  isMutual([source, target]: Edge): boolean {
    return this.linkedPairs.get(pairOf(source, target)) === 3;
  }

  private state(source: number, target: number): void {
    const pair = pairOf(source, target);
    this.linkedPairs.set(pair, (this.linkedPairs.get(pair) ?? 0) | (source < target ? 1 : 2));
  }

  markDirected(): void {
    this.directed = true;
  }

  finish(): { network: Network; notes: Note[]; isRelabelled: boolean; hasRepeats: boolean } {
    const { labels, edges, loops, repeats, isRelabelled } = this;
    if (labels.length === 0) throw new InputError(msg`The input has no nodes.`);
    const names = uniqueNames(labels);
    const renamed = names.filter((name, index) => name !== labels[index]);
    const notes = [
      noteOnDropped(loops, repeats),
      this.directed
        ? msg`direction ignored`
        : this.oneWayEntries > 0 && ofKind('one-way', msg`one-way entries read as links`),
      renamed[0] !== undefined &&
        msg`${plural({ count: renamed.length }, { one: '# repeated name', other: '# repeated names' })} numbered, as in ${{ name: excerpt(renamed[0]) }}`,
      noteOnLookalikes(names),
      edges.length === 0 && msg`no links found`,
    ];
    return { network: { names, edges }, notes, isRelabelled, hasRepeats: renamed.length > 0 };
  }
}

function pairOf(source: number, target: number): number {
  return Math.min(source, target) * LIMITS.nodes + Math.max(source, target);
}

export function tooManyNodes(line: number): InputError {
  return new InputError(
    msg`The network is over the limit of ${plural({ limit: LIMITS.nodes }, { one: '# node', other: '# nodes' })}.`,
    line,
  );
}

export function tooManyLinks(line: number): InputError {
  return new InputError(
    msg`The network is over the limit of ${plural({ limit: LIMITS.edges }, { one: '# link', other: '# links' })}.`,
    line,
  );
}

function noteOnDropped(loops: number, repeats: number): Note {
  if (loops === 0) return repeats > 0 && msg`${plural(repeats, { one: '# repeat', other: '# repeats' })} dropped`;
  if (repeats === 0) return msg`${plural(loops, { one: '# loop', other: '# loops' })} dropped`;
  return msg`${plural(loops, { one: '# loop', other: '# loops' })} and ${plural(repeats, { one: '# repeat', other: '# repeats' })} dropped`;
}

/** "ines" beside "Ines", or "7.0" beside "7", is often a typing mistake, but only the user can know. */
function noteOnLookalikes(names: readonly string[]): Note {
  const nameOfLook = new Map<string, string>();
  for (const name of names) {
    const look = /^\d{1,15}(\.0+)?$/.test(name) ? String(Number(name)) : name.normalize('NFKC').toLowerCase().trim();
    const other = nameOfLook.get(look);
    if (other !== undefined)
      return ofKind(
        'lookalikes',
        msg`${{ name: excerpt(other) }} and ${{ similarName: excerpt(name) }} kept as two nodes`,
      );
    nameOfLook.set(look, name);
  }
  return undefined;
}
