// Callers in plain JavaScript have no compiler to stop them. A wrong type is a TypeError, a wrong value a RangeError.
import type { Edge, Network } from '../model/network';

function described(value: unknown): string {
  if (typeof value === 'string') return `“${value.length > 40 ? `${value.slice(0, 40)}…` : value}”`;
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'this array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'this object' : String(value);
}

function complaint(name: string, wanted: string, value: unknown): string {
  return value === undefined ? `${name} is needed: ${wanted}.` : `${name} must be ${wanted}, not ${described(value)}.`;
}

export function wrongType(name: string, wanted: string, value: unknown): TypeError {
  return new TypeError(complaint(name, wanted, value));
}

/** A misspelt option would otherwise be ignored silently, and give the answer to a different question. */
export function requireOptions(options: unknown, known: readonly string[]): void {
  const isPlain = typeof options === 'object' && options !== null && !Array.isArray(options);
  if (!isPlain) throw wrongType('options', `an object with some of ${known.join(', ')}`, options);
  const [stray] = Object.entries(options).find(([name, value]) => value !== undefined && !known.includes(name)) ?? [];
  if (stray !== undefined) throw new TypeError(`There is no option “${stray}” here. Choose from ${known.join(', ')}.`);
}

export function wholeNumber(name: string, value: unknown, least: number, most = Infinity): number {
  const wanted = `a whole number ${most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`}`;
  if (typeof value !== 'number') throw wrongType(name, wanted, value);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new RangeError(complaint(name, wanted, value));
}

export function seconds(name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number of seconds', value);
  if (value >= 0) return value;
  throw new RangeError(complaint(name, 'a number of seconds', value));
}

export function trueOrFalse(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(name, 'true or false', value);
}

export function oneOf<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const Fault = typeof value === 'string' ? RangeError : TypeError;
  throw new Fault(complaint(name, `one of ${choices.join(', ')}`, value));
}

function requireNames(names: readonly unknown[]): void {
  const seen = new Set<string>();
  for (const [node, name] of names.entries()) {
    if (typeof name !== 'string' || name === '') throw wrongType(`names[${node}]`, 'a string that is not empty', name);
    if (seen.has(name)) throw new RangeError(`Two nodes are named ${described(name)}.`);
    seen.add(name);
  }
}

function requireEdges(edges: readonly unknown[], names: readonly string[]): void {
  const isNode = (end: unknown): boolean => Number.isInteger(end) && names[end as number] !== undefined;
  // Numbers to sort, since a Set of two million pairs would take more memory than the search.
  const pairs = Float64Array.from(edges, (edge, at) => {
    if (!Array.isArray(edge) || edge.length !== 2 || !isNode(edge[0]) || !isNode(edge[1])) {
      throw wrongType(`edges[${at}]`, `a pair of indexes into names, from 0 to ${names.length - 1}`, edge);
    }
    const [first, second] = edge as unknown as Edge;
    if (first === second) throw new RangeError(`edges[${at}] joins ${described(names[first])} to itself.`);
    return Math.min(first, second) * names.length + Math.max(first, second);
  }).sort();
  const repeat = pairs.find((pair, at) => pair === pairs[at + 1]);
  if (repeat === undefined) return;
  const [first, second] = [names[Math.floor(repeat / names.length)], names[repeat % names.length]];
  throw new RangeError(`Two edges join ${described(first)} and ${described(second)}.`);
}

/** A copy, so that the caller may change the network while the search runs and before the next. */
export function checkedNetwork(network: unknown): Network {
  const { names, edges } = (network ?? {}) as Partial<Network>;
  if (!Array.isArray(names) || !Array.isArray(edges)) {
    throw wrongType('The network', 'what read() gives, or your own { names, edges }', network);
  }
  requireNames(names);
  requireEdges(edges, names);
  return { names: [...names], edges: [...edges] };
}
