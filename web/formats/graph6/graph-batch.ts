import { LIMITS } from '../../model/limits';
import { tooManyLinks, tooManyNodes } from '../network/network-builder';
import type { Line } from '../text/text-lines';
import { addGraph, type GraphSink } from './read-graph6';

const FULL_LENGTH = 8192;

/** Lines of graph6 or sparse6, packed for the engine's `analyzeEach`. The engine drops loops and repeated edges. */
export class GraphBatch implements GraphSink {
  #numbers = new Uint32Array(2 * FULL_LENGTH);
  #length = 0;
  /** The waiting graphs, each with the place where its numbers end. */
  #graphs: { line: Line; end: number }[] = [];
  #start = 0;
  hasDirected = false;

  get isFull(): boolean {
    return this.#length >= FULL_LENGTH;
  }

  get firstLine(): Line | undefined {
    return this.#graphs[0]?.line;
  }

  /** The waiting graphs. A line that `add` refused is no part of them. */
  get packed(): Uint32Array {
    return this.#numbers.subarray(this.#start, this.#end);
  }

  get #end(): number {
    return this.#graphs.at(-1)?.end ?? 0;
  }

  add(line: Line): void {
    const start = this.#end;
    this.#length = start;
    addGraph(line, this);
    this.#numbers[start + 1] = (this.#length - start) / 2 - 1;
    this.#graphs.push({ line, end: this.#length });
  }

  /** Removes the first `count` graphs, and returns their lines. */
  take(count: number): Line[] {
    const taken = this.#graphs.splice(0, count);
    this.#start = taken.at(-1)?.end ?? this.#start;
    if (this.#graphs.length === 0) [this.#start, this.#length] = [0, 0];
    return taken.map(({ line }) => line);
  }

  numberedNodes(count: number, line: number): void {
    if (count > LIMITS.nodes) throw tooManyNodes(line);
    // The number of edges is filled in when it is known.
    this.#push(count, 0);
  }

  link(source: number, target: number, line: number): void {
    if (this.#length - this.#end > 2 * LIMITS.edges) throw tooManyLinks(line);
    this.#push(source, target);
  }

  markDirected(): void {
    this.hasDirected = true;
  }

  #push(first: number, second: number): void {
    if (this.#length === this.#numbers.length) {
      const larger = new Uint32Array(2 * this.#length);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[this.#length++] = first;
    this.#numbers[this.#length++] = second;
  }
}
