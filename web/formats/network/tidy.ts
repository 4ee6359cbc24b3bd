import { msg, plural } from '@lingui/core/macro';
import type { Edge, Network } from '../../model/network';
import { excerpt } from '../text/phrases';
import type { Note } from './reader';

/** Corrections to a survey's answers. Only the user can decide whether to apply them. */
export interface Tidying {
  readonly mergeNames?: boolean;
  readonly mutualOnly?: boolean;
  /** By the `looseName` of any name, the other name that was meant, or null to leave the name out. */
  readonly meant?: ReadonlyMap<string, string | null>;
}

/** What the reading knows beyond the network. */
export interface Statements {
  /** The nodes with a row of their own in a survey. */
  readonly respondents: ReadonlySet<number>;
  /** Whether a link was stated from both ends; otherwise it was from its first. */
  isMutual(edge: Edge): boolean;
}

export interface Tidied {
  readonly network: Network;
  readonly notes: readonly Note[];
  readonly findings: Findings;
}

/** What there is to tidy. */
export interface Findings {
  /** The spellings that merging makes one. */
  readonly spellings: readonly (readonly string[])[];
  /** The links that only one of their ends stated. */
  readonly oneWayLinks: number;
  readonly respondents: readonly string[];
  /** Names in the answers that are no respondent's: typos, first names, remarks, or people who did not take part. */
  readonly strangers: readonly string[];
}

/** The same for names that differ only in case, accents or spacing. */
export function looseName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\s]/g, '')
    .toLowerCase();
}

/** A higher score for more careful spelling. It prefers "José Gil" to "jose gil", "JOSÉ GIL" and "José  Gil". */
function spellingScore(name: string): number {
  return (
    Number(/^\p{Lu}\p{M}*\p{Ll}/u.test(name)) * 4 + Number(/[^ -~]/.test(name)) * 2 + Number(/^\S+( \S+)+$/.test(name))
  );
}

/** The names that have the same key, the best spelled first. */
function grouped(names: readonly string[], keyOf: (name: string) => string): string[][] {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const group = groups.get(keyOf(name));
    if (group) group.push(name);
    else groups.set(keyOf(name), [name]);
  }
  return [...groups.values()].map((group) => group.sort((a, b) => spellingScore(b) - spellingScore(a)));
}

/** The links between the nodes that `places` gives for the old ones, and whether each was stated from both ends. */
function relinked(edges: readonly Edge[], places: readonly (number | undefined)[], statements: Statements) {
  const stated = new Set<number>();
  const links: Edge[] = [];
  const key = (from: number, to: number) => from * places.length + to;
  for (const edge of edges) {
    const [from, to] = [places[edge[0]], places[edge[1]]];
    if (from === undefined || to === undefined || from === to) continue;
    if (!stated.has(key(from, to)) && !stated.has(key(to, from))) links.push([from, to]);
    stated.add(key(from, to));
    if (statements.isMutual(edge)) stated.add(key(to, from));
  }
  return { links, mutual: links.filter(([from, to]) => stated.has(key(to, from))) };
}

export function tidy(network: Network, statements: Statements, asked: Tidying): Tidied {
  const alike = grouped(network.names, looseName);
  const spellings = alike.filter((group) => group.length > 1);
  const respondents = network.names.filter((_, node) => statements.respondents.has(node));
  const known = new Set(respondents.map(looseName));
  const strangers = known.size === 0 ? [] : alike.flatMap(([name = '']) => (known.has(looseName(name)) ? [] : name));
  const present = new Set(network.names);
  /** The name that was meant may itself stand for another. */
  function meant(name: string, seen: readonly string[] = []): string | null {
    const next = asked.meant?.get(looseName(name));
    if (next === null) return null;
    return next !== undefined && present.has(next) && !seen.includes(name) ? meant(next, [...seen, name]) : name;
  }

  const groups = asked.mergeNames ? alike : network.names.map((name) => [name]);
  const kept = groups.filter((group) => group.some((name) => meant(name) === name));
  const placeOf = new Map<string | null, number>(
    kept.flatMap((group, place) => group.map((name) => [name, place] as const)),
  );
  const places = network.names.map((name) => placeOf.get(meant(name)));
  const { links, mutual } =
    kept.length < network.names.length
      ? relinked(network.edges, places, statements)
      : { links: network.edges, mutual: network.edges.filter((edge) => statements.isMutual(edge)) };

  const oneWayLinks = links.length - mutual.length;
  const left = strangers.filter((name) => meant(name) === name);
  const notes = [
    asked.mergeNames &&
      spellings.length > 0 &&
      msg`the spellings of ${plural({ count: spellings.length }, { one: '# name', other: '# names' })} merged`,
    asked.mutualOnly &&
      msg`${plural({ count: oneWayLinks }, { one: '# one-way link', other: '# one-way links' })} left out`,
    left[0] !== undefined &&
      msg`${plural({ count: left.length }, { one: '# name', other: '# names' })} found only in the answers, such as ${{ name: excerpt(left[0]) }}`,
  ];
  const tidied = { names: kept.map(([name = '']) => name), edges: asked.mutualOnly ? mutual : links };
  return { network: tidied, notes, findings: { spellings, oneWayLinks, respondents, strangers } };
}
