// The walk-based attack as a row of pictures, each with its words.
import type { Attack, TrialRow } from '../engine/attack-types';
import type { Ask } from '../engine/bridge';
import { DEFAULT_TIME_LIMIT, toGraph } from '../engine/types';
import { placesFor } from '../examples/laid-out';
import { boundsOf, polygon } from '../model/arrange';
import { type Doc, EDGE_LENGTH } from '../model/document';
import { type Network, nameOf, namesOf, type Point } from '../model/network';
import { classLooks, type Scene, withRole } from '../model/scene';
import { counted, formatNumber, listed } from '../model/words';
import type { Bar } from './activity';

export interface Plan {
  readonly victims: readonly number[];
  readonly accounts: number;
  readonly seed: number;
}

export interface Story extends Plan {
  readonly attack: Attack;
  /** What is published: no names, another order, another layout. */
  readonly released: { readonly network: Network; readonly positions: readonly Point[] | null };
}

export interface Chapter {
  readonly phase: 'Plant' | 'Publish' | 'Search' | 'Reveal';
  readonly headline: string;
  readonly text: string;
  readonly scene: Scene;
}

export const accountName = (account: number): string => `A${account + 1}`;

export async function runAttack(ask: Ask, network: Network, plan: Plan): Promise<Story> {
  const attack = await ask('attack', { graph: toGraph(network), ...plan, timeLimit: DEFAULT_TIME_LIMIT });
  const stripped = { names: attack.publishedAs.map(() => ''), edges: attack.published.edges };
  return { ...plan, attack, released: { network: stripped, positions: await placesFor(ask, stripped) } };
}

export function matchCount({ attack }: Story): number {
  return attack.levels.at(-1)?.tuples ?? 0;
}

export function trialBars(rows: readonly TrialRow[]): Bar[] {
  return rows
    .filter(({ runs }) => runs > 0)
    .map(({ accounts, runs, successes }) => ({ label: counted(accounts, 'account'), share: successes / runs }));
}

function planted({ network, positions }: Doc, { attack, accounts, victims }: Story): Chapter {
  const count = network.names.length;
  const added = Array.from({ length: accounts }, (_, account) => account);
  let places: Point[] | null = null;
  if (positions) {
    const { right, top, bottom } = boundsOf(positions);
    const radius = Math.max(EDGE_LENGTH * Math.max(0.8, accounts / 7), (bottom - top) / 6);
    places = [...positions, ...polygon(accounts, radius, { x: right + 2 * radius, y: (top + bottom) / 2 })];
  }
  return {
    phase: 'Plant',
    headline: `The attacker plants ${counted(accounts, 'account')}.`,
    text: 'They are linked to each other in a random pattern, and each victim is linked to a different set of them.',
    scene: {
      network: {
        names: [...network.names, ...added.map(accountName)],
        edges: [...network.edges, ...attack.addedEdges],
      },
      positions: places,
      looks: withRole(
        classLooks(
          count + accounts,
          added.map((account) => count + account),
        ),
        victims,
        'victim',
      ),
      firstNewEdge: network.edges.length,
    },
  };
}

function searching({ attack, released }: Story, account: number): Chapter {
  const { tuples = 0, candidates = [] } = attack.levels[account] ?? {};
  const degree = counted(attack.degrees[account] ?? 0, 'link');
  const accounts = account === 0 ? 'A1' : `A1 ${account === 1 ? 'and' : 'to'} ${accountName(account)}`;
  return {
    phase: 'Search',
    headline: `${attack.finished ? '' : 'So far, '}${counted(tuples, 'way')} to place ${accounts}.`,
    text: `The attacker knows that ${accountName(account)} has ${degree}${account === 0 ? '' : ', and which earlier accounts it is linked to'}. That leaves ${counted(candidates.length, 'candidate')} for it.`,
    scene: { ...released, looks: classLooks(attack.publishedAs.length, []), marked: candidates },
  };
}

/** The published network with the accounts, and the given people, named again. */
export function unmasked(network: Network, { attack, released }: Story, named: readonly number[]): Scene {
  const accounts = attack.publishedAs.slice(network.names.length);
  const names = [...released.network.names];
  for (const [account, node] of accounts.entries()) names[node] = accountName(account);
  for (const node of named) names[attack.publishedAs[node] ?? 0] = nameOf(network, node);
  return {
    network: { ...released.network, names },
    positions: released.positions,
    looks: classLooks(names.length, accounts),
  };
}

function revealed(network: Network, story: Story): Chapter {
  const { attack, victims } = story;
  const base = unmasked(network, story, victims);
  const suspects = attack.finished ? attack.suspects : [];
  const identified = victims.filter((_, index) => suspects[index]?.length === 1);
  const published = (nodes: readonly number[]): number[] => nodes.map((node) => attack.publishedAs[node] ?? 0);
  const looks = withRole(withRole(base.looks, published(victims), 'victim'), published(identified), 'exposed');
  const chapter = {
    phase: 'Reveal',
    scene: { ...base, looks, marked: suspects.filter(({ length }) => length > 1).flat() },
  } as const;
  if (!attack.finished)
    return {
      ...chapter,
      headline: 'The attack failed: time ran out.',
      text: 'Too many places looked like the pattern to try them all.',
    };
  const who = listed(namesOf(network, identified));
  if (matchCount(story) === 1) {
    return {
      ...chapter,
      headline: `The attack worked: it identified ${who}.`,
      text: 'Just one place fits the pattern, and each victim is the person with their set of accounts.',
    };
  }
  const places = `${formatNumber(matchCount(story))} placements fit the pattern, and the attacker cannot tell which is theirs.`;
  if (identified.length === 0)
    return {
      ...chapter,
      headline: 'The attack failed: it identified nobody.',
      text: `${places} Try more accounts, or another seed.`,
    };
  return {
    ...chapter,
    headline: `The attack identified ${identified.length} of ${counted(victims.length, 'victim')}: ${who}.`,
    text: `${places} Even so, just one person fits for ${who}.`,
  };
}

export function chaptersOf(doc: Doc, story: Story): Chapter[] {
  const published: Chapter = {
    phase: 'Publish',
    headline: 'The network is published without names.',
    text: 'The nodes are shuffled too. The attacker sees only this, and must first find their own accounts.',
    scene: { ...story.released, looks: classLooks(story.attack.publishedAs.length, []) },
  };
  return [
    planted(doc, story),
    published,
    ...story.attack.levels.map((_, account) => searching(story, account)),
    revealed(doc.network, story),
  ];
}
