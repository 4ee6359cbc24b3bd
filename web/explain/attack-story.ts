// The walk-based attack as a row of pictures, each with its words.

import { boundsOf, centreOf, polygon } from '../drawing/arrange';
import { plainLooks, type Scene, withRole } from '../drawing/scene';
import type { TrialRow } from '../engine/attack-types';
import { counted, people, say } from '../i18n/legacy';
import { who } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import { type Doc, EDGE_LENGTH } from '../model/document';
import { type Edge, type Network, nameOf, type Point } from '../model/network';
import type { Story } from './attack-plan';
import type { Bar, Step } from './step';

export interface Chapter {
  readonly phase: 'Plant' | 'Publish' | 'Search' | 'Reveal';
  readonly headline: RichText;
  readonly text: RichText;
  readonly scene: Scene;
  /** In the search, the account that is being placed. */
  readonly account?: number;
}

export const PHASE_LEGENDS: Record<Chapter['phase'], NonNullable<Step['legend']>> = {
  Plant: { attacker: 'planted account', 'new-link': 'planted link' },
  Publish: {},
  Search: { attacker: 'this match', marked: 'other candidate', 'new-link': 'pattern' },
  Reveal: { attacker: 'account', exposed: 'identified', victim: 'not identified', marked: 'suspect', 'new-link': '' },
};

/** The one meaning of success, for the story, the trials and the lesson. */
export const TRIALS_TITLE = 'How often every victim is identified';

export const accountName = (account: number): string => `A${account + 1}`;

export function matchCount({ attack }: Story): number {
  return attack.levels.at(-1)?.tuples ?? 0;
}

/** The links among the accounts, by account. */
export function patternLinks({ attack, accounts }: Story): Edge[] {
  const first = attack.publishedAs.length - accounts;
  return attack.addedEdges.flatMap(([from, to]): Edge[] =>
    from >= first && to >= first ? [[from - first, to - first]] : [],
  );
}

export function trialBars(rows: readonly TrialRow[]): Bar[] {
  return rows
    .filter(({ runs }) => runs > 0)
    .map(({ accounts, runs, successes }) => ({ label: counted(accounts, 'account'), share: successes / runs }));
}

function planted({ network, positions }: Doc, { attack, accounts, victims }: Story): Chapter {
  const count = network.names.length;
  const added = [...Array(accounts).keys()];
  let places: Point[] | null = null;
  if (positions) {
    const { left, right, top, bottom } = boundsOf(positions);
    const radius = Math.max(EDGE_LENGTH * Math.max(0.8, accounts / 7), (bottom - top) / 6);
    // On the victims' side, so that the planted links cross few people.
    const isLeft = centreOf(positions.filter((_, node) => victims.includes(node))).x < (left + right) / 2;
    const x = isLeft ? left - 2 * radius : right + 2 * radius;
    places = [...positions, ...polygon(accounts, radius, { x, y: (top + bottom) / 2 })];
  }
  const looks = plainLooks(
    count + accounts,
    added.map((account) => count + account),
  );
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
      looks: withRole(looks, victims, 'victim'),
      added: attack.addedEdges,
    },
  };
}

function searching({ attack, released }: Story, account: number): Chapter {
  const { tuples = 0, candidates = [] } = attack.levels[account] ?? {};
  const [name, links] = [accountName(account), counted(attack.degrees[account] ?? 0, 'link')];
  const accounts = account === 0 ? 'A1' : `A1 ${account === 1 ? 'and' : 'to'} ${name}`;
  const [ways, left] = [counted(tuples, 'way'), people(candidates.length)];
  return {
    phase: 'Search',
    account,
    headline: attack.finished ? `${ways} to place ${accounts}.` : `So far, ${ways} to place ${accounts}.`,
    text:
      account === 0
        ? `A1 has ${links}, and so do just these candidates.`
        : `${name} has ${links}, and is linked to the earlier accounts just as in the pattern. That leaves ${left} who could be ${name}.`,
    scene: { ...released, looks: plainLooks(attack.publishedAs.length), marked: candidates },
  };
}

/** The published network with the first accounts placed on the nodes of `match`. */
export function withMatch(scene: Scene, story: Story, match: readonly number[]): Scene {
  const names = [...scene.network.names];
  for (const [account, node] of match.entries()) names[node] = accountName(account);
  const marked = scene.marked?.filter((node) => !match.includes(node)) ?? [];
  const added = patternLinks(story).flatMap(([first, second]): Edge[] => {
    const [from, to] = [match[first], match[second]];
    return from === undefined || to === undefined ? [] : [[from, to]];
  });
  return {
    ...scene,
    network: { ...scene.network, names },
    looks: withRole(scene.looks, match, 'attacker'),
    added,
    marked,
  };
}

/** One placement of the accounts up to this one: the true one if the search has found it, so that none moves later. */
export function steadyMatch({ attack, accounts }: Story, account: number): readonly number[] {
  const truth = attack.publishedAs.slice(-accounts).slice(0, account + 1);
  const { candidates = [], kept = [] } = attack.levels[account] ?? {};
  return candidates.includes(truth[account] ?? -1) ? truth : (kept[0] ?? []);
}

/** The published network with the accounts, and the given people, named again. */
export function unmasked(network: Network, story: Story, named: readonly number[]): Scene {
  const { attack, released } = story;
  const names = [...released.network.names];
  for (const node of named) names[attack.publishedAs[node] ?? 0] = nameOf(network, node);
  const scene = {
    network: { ...released.network, names },
    positions: released.positions,
    looks: plainLooks(names.length),
  };
  return withMatch(scene, story, attack.publishedAs.slice(network.names.length));
}

function outcome(story: Story, identified: RichText, count: number): Pick<Chapter, 'headline' | 'text'> {
  const { attack, victims } = story;
  const matches = matchCount(story);
  if (!attack.finished) {
    return {
      headline: 'The attack failed: time ran out.',
      text: 'Too many places looked like the pattern to try them all.',
    };
  }
  if (attack.succeeded) {
    return {
      headline: say`The attack succeeded: it identified every victim, ${identified}.`,
      text:
        matches === 1
          ? 'Just one placement fits the pattern, and each victim is the person with their set of accounts.'
          : say`${matches} placements fit the pattern, but each points to the right victims or to nobody. The picture shows the true one.`,
    };
  }
  return {
    headline:
      count === 0
        ? 'The attack failed: it identified nobody.'
        : say`The attack failed: of ${victims.length} victims, it identified only ${identified}.`,
    text: say`${matches} placements fit the pattern, and they disagree on who ${count === 0 ? 'each victim' : 'each other victim'} is. Try more accounts, or another pattern.`,
  };
}

function revealed(network: Network, story: Story): Chapter {
  const { attack, victims } = story;
  const base = unmasked(network, story, victims);
  const suspects = attack.finished ? attack.suspects : [];
  const published = victims.map((node) => attack.publishedAs[node] ?? 0);
  const identified = published.filter((_, index) => suspects[index]?.length === 1);
  const looks = withRole(withRole(base.looks, published, 'victim'), identified, 'exposed');
  return {
    phase: 'Reveal',
    ...outcome(story, who(base.network, identified), identified.length),
    scene: { ...base, looks, marked: [...new Set(suspects.filter(({ length }) => length > 1).flat())] },
  };
}

export function chaptersOf(doc: Doc, story: Story): Chapter[] {
  const published: Chapter = {
    phase: 'Publish',
    headline: 'The network is published without names.',
    text: 'The people are shuffled too. The attacker sees only this, and must first find their own accounts.',
    scene: { ...story.released, looks: plainLooks(story.attack.publishedAs.length) },
  };
  return [
    planted(doc, story),
    published,
    ...story.attack.levels.map((_, account) => searching(story, account)),
    revealed(doc.network, story),
  ];
}
