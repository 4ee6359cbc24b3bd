import { InputError } from '../model/errors';
import { LIMITS } from '../model/limits';
import type { Edge, Network } from '../model/network';
import { counted, excerpt } from './phrases';
import { uniqueNames } from './unique-names';

/** Makes a simple undirected network of what a reader finds, enforces the limits, and records what was dropped. */
export class NetworkBuilder {
  private readonly indexOfKey = new Map<string, number>();
  private readonly labels: string[] = [];
  private readonly edges: Edge[] = [];
  private readonly linkedPairs = new Set<number>();
  private loops = 0;
  private repeats = 0;
  private directed = false;

  has(key: string): boolean {
    return this.indexOfKey.has(key);
  }

  /** The index of the node that the file calls `key`. A new node is added, to be shown as `label`. */
  node(key: string, line: number, label = key): number {
    const known = this.indexOfKey.get(key);
    if (known !== undefined) return known;
    const index = this.labels.length;
    if (index === LIMITS.nodes) throw overLimit(LIMITS.nodes, 'node', line);
    this.indexOfKey.set(key, index);
    this.labels.push(label);
    return index;
  }

  link(source: number, target: number, line: number): void {
    const pair = Math.min(source, target) * LIMITS.nodes + Math.max(source, target);
    if (source === target) this.loops++;
    else if (this.linkedPairs.has(pair)) this.repeats++;
    else if (this.edges.length === LIMITS.edges) throw overLimit(LIMITS.edges, 'link', line);
    else {
      this.linkedPairs.add(pair);
      this.edges.push([source, target]);
    }
  }

  markDirected(): void {
    this.directed = true;
  }

  finish(): { network: Network; notes: string[] } {
    if (this.labels.length === 0) throw new InputError('The input has no nodes.');
    const names = uniqueNames(this.labels);
    const renamed = names.filter((name, index) => name !== this.labels[index]);
    const dropped = [
      this.loops > 0 && counted(this.loops, 'loop'),
      this.repeats > 0 && counted(this.repeats, 'repeat'),
    ].filter(Boolean);
    const notes: string[] = [];
    if (dropped.length > 0) notes.push(`${dropped.join(' and ')} dropped`);
    if (this.directed) notes.push('direction ignored');
    if (renamed[0]) notes.push(`${counted(renamed.length, 'repeated name')} numbered, as in ${excerpt(renamed[0])}`);
    notes.push(...noteOnLookalikes(names));
    if (this.edges.length === 0) notes.push('no links found');
    return { network: { names, edges: this.edges }, notes };
  }
}

function overLimit(limit: number, noun: string, line: number): InputError {
  return new InputError(`The network is over the limit of ${counted(limit, noun)}.`, line);
}

/** "ines" beside "Ines", or "7.0" beside "7", is often a slip, but only the user can know. */
function noteOnLookalikes(names: readonly string[]): string[] {
  const nameOfLook = new Map<string, string>();
  for (const name of names) {
    const look = /^\d{1,15}(\.0+)?$/.test(name) ? String(Number(name)) : name.normalize('NFKC').toLowerCase().trim();
    const other = nameOfLook.get(look);
    if (other !== undefined) return [`${excerpt(other)} and ${excerpt(name)} kept as two nodes`];
    nameOfLook.set(look, name);
  }
  return [];
}
