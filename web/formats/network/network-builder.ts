import { counted } from '../../i18n/legacy';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { Edge, Network } from '../../model/network';
import { excerpt } from '../text/phrases';
import type { Note } from './reader';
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
  /** With loops and repeats. */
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
    if (index === LIMITS.nodes) throw overLimit(LIMITS.nodes, 'node', line);
    if (label.trim() === '') throw new InputError('A node has an empty name.', line);
    this.indexOfKey.set(key, index);
    this.labels.push(label);
    return index;
  }

  /** Adds `count` nodes that are known by number. A count that a file only claims costs nothing to refuse. */
  numberedNodes(count: number, line: number, first = 1, prefix = ''): void {
    if (this.labels.length + count > LIMITS.nodes) throw overLimit(LIMITS.nodes, 'node', line);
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
    else if (this.edges.length === LIMITS.edges) throw overLimit(LIMITS.edges, 'link', line);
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
    if (labels.length === 0) throw new InputError('The input has no nodes.');
    const names = uniqueNames(labels);
    const renamed = names.filter((name, index) => name !== labels[index]);
    const dropped = [loops > 0 && counted(loops, 'loop'), repeats > 0 && counted(repeats, 'repeat')].filter(Boolean);
    const notes = [
      dropped.length > 0 && `${dropped.join(' and ')} dropped`,
      this.directed ? 'direction ignored' : this.oneWayEntries > 0 && 'one-way entries read as links',
      renamed[0] && `${counted(renamed.length, 'repeated name')} numbered, as in ${excerpt(renamed[0])}`,
      noteOnLookalikes(names),
      edges.length === 0 && 'no links found',
    ];
    return { network: { names, edges }, notes, isRelabelled, hasRepeats: renamed.length > 0 };
  }
}

function pairOf(source: number, target: number): number {
  return Math.min(source, target) * LIMITS.nodes + Math.max(source, target);
}

export function overLimit(limit: number, noun: string, line: number): InputError {
  return new InputError(`The network is over the limit of ${counted(limit, noun)}.`, line);
}

/** "ines" beside "Ines", or "7.0" beside "7", is often a slip, but only the user can know. */
function noteOnLookalikes(names: readonly string[]): Note {
  const nameOfLook = new Map<string, string>();
  for (const name of names) {
    const look = /^\d{1,15}(\.0+)?$/.test(name) ? String(Number(name)) : name.normalize('NFKC').toLowerCase().trim();
    const other = nameOfLook.get(look);
    if (other !== undefined) return `${excerpt(other)} and ${excerpt(name)} kept as two nodes`;
    nameOfLook.set(look, name);
  }
  return undefined;
}
