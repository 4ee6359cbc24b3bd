// The walk-based attack as steps. The Attack tab shows all of them, and a slide shows a selection.

import { msg, plural, t } from '@lingui/core/macro';
import { boundsOf, centreOf, polygon } from '../drawing/arrange';
import { plainLooks, type Scene, withRole } from '../drawing/scene';
import type { TrialRow } from '../engine/attack-types';
import type { Guesses } from '../engine/lab-types';
import { listOf, sentences, who } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import { type Message, rich } from '../i18n/translate';
import { type Doc, EDGE_LENGTH } from '../model/document';
import { type Edge, linkFinder, type Network, nameOf, type Point } from '../model/network';
import { defending, exactFailure, tolerantOutcome, type Wording } from './attack-defence';
import type { Story } from './attack-plan';
import type { Bar, SidePanel, Step } from './step';

/** `defend` and `retry`, which is the tolerant search, occur only with a defence. */
export const PHASES = {
  plant: msg`Plant`,
  defend: msg`Defend`,
  publish: msg`Publish`,
  search: msg`Search`,
  reveal: msg`Reveal`,
  retry: msg`Retry`,
};

export interface AttackStep extends Step {
  readonly phase: keyof typeof PHASES;
  /** The two parts of `words`. */
  readonly headline: RichText;
  readonly text: RichText;
  readonly scene: Scene;
  /** In the search, the account that is being placed. */
  readonly account?: number;
}

type Draft = Omit<AttackStep, 'headline' | 'text'> & Wording;

/** By victim, the published nodes that a search suspects. */
type Suspects = readonly (readonly number[])[];

export const matchCount = ({ attack }: Story): number => attack.levels.at(-1)?.tuples ?? 0;

/** The links among the accounts, by account. */
export function patternLinks({ attack, accounts }: Story): Edge[] {
  const first = attack.publishedAs.length - accounts;
  return attack.addedEdges.flatMap(([from, to]): Edge[] =>
    from >= first && to >= first ? [[from - first, to - first]] : [],
  );
}

export function trialsTitle(runs: number): string {
  return t`How often the attack identifies every victim (${plural(runs, { one: '# trial', other: '# trials' })} for each bar)`;
}

export function trialBars(rows: readonly TrialRow[]): Bar[] {
  return rows
    .filter(({ runs }) => runs > 0)
    .map(({ accounts, runs, successes }) => ({
      label: t`${plural(accounts, { one: '# account', other: '# accounts' })}`,
      share: successes / runs,
    }));
}

function victimOutcome(node: number, suspects: readonly number[] = []): Message {
  const count = suspects.length;
  if (count === 0) return msg`not found`;
  if (!suspects.includes(node)) return msg`mistaken for somebody else`;
  return count === 1
    ? msg`<b>identified</b>`
    : msg`one of ${plural({ suspects: count }, { one: '# person', other: '# people' })}`;
}

/** Each victim with their accounts, and with the outcome if there are `suspects`. `nodes` are the victims in `network`. */
function victimTable(
  { attack, accountNames }: Story,
  network: Network,
  nodes: readonly number[],
  suspects?: Suspects,
): SidePanel {
  const rows = nodes.map((node, index) => [
    who(network, node),
    listOf(attack.signatures[index]?.map((account) => accountNames[account] ?? '') ?? [], 'commas'),
    ...(suspects ? [rich(victimOutcome(node, suspects[index]))] : []),
  ]);
  return { kind: 'table', head: [t`Victim`, t`Linked to`, ...(suspects ? [t`Outcome`] : [])], rows };
}

/** The accounts stand in a ring on the victims' side of the picture, so that their links cross few people. */
function accountPlaces(positions: readonly Point[], { accounts, victims }: Story): Point[] {
  const { left, right, top, bottom } = boundsOf(positions);
  const radius = Math.max(EDGE_LENGTH * Math.max(0.8, accounts / 7), (bottom - top) / 6);
  const isLeft = centreOf(positions.filter((_, node) => victims.includes(node))).x < (left + right) / 2;
  return polygon(accounts, radius, { x: isLeft ? left - 2 * radius : right + 2 * radius, y: (top + bottom) / 2 });
}

function planted({ network, positions }: Doc, story: Story): Draft {
  const { attack, accounts, accountNames, victims } = story;
  const count = network.names.length;
  const looks = plainLooks(
    count + accounts,
    accountNames.map((_, account) => count + account),
  );
  return {
    phase: 'plant',
    headline: msg`The attacker plants ${plural(accounts, { one: '# account', other: '# accounts' })}.`,
    text: msg`The accounts are linked to each other in a random pattern. Each victim is linked to a different set of accounts.`,
    legend: { attacker: t`planted account`, 'new-link': t`planted link` },
    scene: {
      network: { names: [...network.names, ...accountNames], edges: [...network.edges, ...attack.addedEdges] },
      positions: positions && [...positions, ...accountPlaces(positions, story)],
      looks: withRole(looks, victims, 'victim'),
      added: attack.addedEdges,
    },
    details: [victimTable(story, network, victims)],
  };
}

/** The published network. The first accounts are placed on the nodes of `match`, and nobody else has a name. */
function publishedScene(story: Story, match: readonly number[] = []): Scene {
  const { network, positions } = story.released;
  const names = [...network.names];
  for (const [account, node] of match.entries()) names[node] = story.accountNames[account] ?? '';
  // A defence may have removed a link of the pattern.
  const findLink = story.defence && linkFinder(network);
  const added = patternLinks(story).flatMap(([first, second]): Edge[] => {
    const [from, to] = [match[first], match[second]];
    return from === undefined || to === undefined || (findLink && findLink([from, to]) === undefined)
      ? []
      : [[from, to]];
  });
  return { network: { ...network, names }, positions, looks: plainLooks(names.length, match), added };
}

/** The published network with the accounts, and the given people, named again. `match` puts the accounts elsewhere. */
export function unmasked(network: Network, story: Story, named: readonly number[], match?: readonly number[]): Scene {
  const { publishedAs } = story.attack;
  const scene = publishedScene(story, match ?? publishedAs.slice(network.names.length));
  const names = [...scene.network.names];
  for (const node of named) names[publishedAs[node] ?? 0] = nameOf(network, node);
  return { ...scene, network: { ...scene.network, names } };
}

function searching(story: Story, account: number, matchIndex: number | undefined): Draft {
  const { attack, accounts, accountNames } = story;
  const { tuples: ways = 0, candidates = [], kept = [] } = attack.levels[account] ?? {};
  // By default, show the true match if the search has found it. Then no account moves in a later step.
  const truth = attack.publishedAs.slice(-accounts).slice(0, account + 1);
  const isTruthFound = story.defence
    ? kept.some((tuple) => String(tuple) === String(truth))
    : candidates.includes(truth[account] ?? -1);
  const showsTruth = matchIndex === undefined && isTruthFound;
  const match = showsTruth ? truth : (kept[matchIndex ?? 0] ?? []);
  const [first = '', name = '', links = 0] = [accountNames[0], accountNames[account], attack.degrees[account]];
  const placed = account < 2 ? listOf(accountNames.slice(0, account + 1)) : t`${first} to ${{ last: name }}`;
  return {
    phase: 'search',
    account,
    headline: attack.finished
      ? msg`The attacker finds ${plural(ways, { one: '# way', other: '# ways' })} to place ${placed}.`
      : msg`So far, the attacker has found ${plural(ways, { one: '# way', other: '# ways' })} to place ${placed}.`,
    text:
      ways === 0 && attack.finished
        ? msg`${name} was planted with ${plural(links, { one: '# link', other: '# links' })}. Nobody has that many links and also fits the pattern. So the exact search stops here.`
        : account === 0
          ? msg`${name} has ${plural(links, { one: '# link', other: '# links' })}. So the attacker looks for people who have exactly that many links.`
          : msg`${name} has ${plural(links, { one: '# link', other: '# links' })}, and must be linked to the earlier accounts as in the pattern. So ${plural({ count: candidates.length }, { one: '# person', other: '# people' })} could be ${name}.`,
    legend: { attacker: t`this match`, marked: t`other candidate`, 'new-link': t`pattern` },
    scene: { ...publishedScene(story, match), marked: candidates.filter((node) => !match.includes(node)) },
  };
}

function outcome(story: Story, names: RichText, count: number): Wording {
  const { attack, victims } = story;
  const matches = matchCount(story);
  if (!attack.finished) {
    return {
      headline: msg`The attack failed: time ran out.`,
      text: msg`Too many parts of the network look like the pattern. The attacker could not check them all.`,
    };
  }
  if (attack.succeeded) {
    return {
      headline: msg`The attack succeeded: it identified every victim, ${names}.`,
      text: msg`${plural(matches, {
        1: 'The pattern fits in only one place. So the attacker finds each victim by looking at who is linked to the accounts.',
        other:
          'The pattern fits in # ways, but none of them leads to a wrong person. The picture shows the real accounts.',
      })}`,
    };
  }
  if (story.defence) return exactFailure(matches);
  return {
    headline:
      count === 0
        ? msg`The attack failed: it identified nobody.`
        : msg`The attack failed: it had ${plural({ total: victims.length }, { one: '# victim', other: '# victims' })}, but it identified only ${names}.`,
    text: msg`The pattern fits in ${plural(matches, { one: '# way', other: '# ways' })}, and the attacker does not know which is right. So the attacker has more than one suspect for a victim. Try more accounts, or another pattern.`,
  };
}

/** The victims in the published network, with what a search says of them. `match` is where it puts the accounts. */
function findings(
  network: Network,
  story: Story,
  suspects: Suspects,
  match?: readonly number[],
): { identified: number[]; shown: Omit<Draft, 'phase' | keyof Wording> } {
  const base = unmasked(network, story, story.victims, match);
  const published = story.victims.map((node) => story.attack.publishedAs[node] ?? 0);
  const isIdentified = (index: number): boolean =>
    suspects[index]?.length === 1 && suspects[index][0] === published[index];
  const identified = published.filter((_, index) => isIdentified(index));
  const looks = withRole(withRole(base.looks, published, 'victim'), identified, 'exposed');
  const shown = {
    legend: {
      attacker: match ? t`best match` : t`account`,
      exposed: t`identified`,
      victim: t`not identified`,
      marked: t`suspect`,
      // After a defence, dashes could be mistaken for its false links.
      'new-link': story.defence ? t`pattern` : '',
    },
    scene: { ...base, looks, marked: [...new Set(suspects.filter((_, index) => !isIdentified(index)).flat())] },
    details: [victimTable(story, base.network, published, suspects)],
  };
  return { identified, shown };
}

function revealed(network: Network, story: Story): Draft {
  const { identified, shown } = findings(network, story, story.attack.finished ? story.attack.suspects : []);
  return { phase: 'reveal', ...outcome(story, who(shown.scene.network, identified), identified.length), ...shown };
}

function retried(network: Network, story: Story, guesses: Guesses): Draft {
  const wording = tolerantOutcome(guesses, who(network, story.victims));
  if (!guesses.finished) return { phase: 'retry', ...wording, scene: publishedScene(story) };
  return { phase: 'retry', ...wording, ...findings(network, story, guesses.suspects, guesses.firstTuple).shown };
}

/** After a defence, the search may stop at an account that nobody fits. */
function lastSearched({ attack, accounts }: Story): number {
  const deadEnd = attack.finished ? attack.levels.findIndex(({ tuples }) => tuples === 0) : -1;
  return deadEnd < 0 ? accounts - 1 : deadEnd;
}

/**
 * Plant, publish, one step of the search for each account, and reveal. A defence adds a step after the first, and the
 * tolerant search at the end. `matchIndex` chooses the match that the search shows.
 */
export function attackSteps(doc: Doc, story: Story, matchIndex?: number): AttackStep[] {
  const [first, { defended, levels }] = [planted(doc, story), story.attack];
  const drafts: Draft[] = [
    first,
    ...(defended ? [{ phase: 'defend' as const, ...defending(first.scene, story, defended) }] : []),
    {
      phase: 'publish',
      headline: msg`The network is published without names.`,
      text: msg`The people are also moved to new places. The attacker sees only this picture, and must first find the planted accounts in it.`,
      scene: publishedScene(story),
    },
    ...levels.slice(0, lastSearched(story) + 1).map((_, account) => searching(story, account, matchIndex)),
    revealed(doc.network, story),
    ...(defended ? [retried(doc.network, story, defended.tolerant)] : []),
  ];
  return drafts.map((draft) => {
    const [headline, text] = [rich(draft.headline), rich(draft.text)];
    const sidePanel: SidePanel = { kind: 'pattern', story, placing: draft.account ?? story.accounts };
    return { ...draft, headline, text, words: sentences(headline, text), sidePanel };
  });
}

/** A slide's selection. It shows the search for the first two accounts and the last, because the others repeat the idea. */
export function attackSummary(doc: Doc, story: Story): Step[] {
  const last = lastSearched(story);
  const skip =
    last < story.accounts - 1
      ? t`We skip to the account at which the search stops.`
      : t`We skip to the search for the last account.`;
  return attackSteps(doc, story).flatMap((step) => {
    const { account = 0 } = step;
    if (account >= 2 && account < last) return [];
    return { ...step, words: sentences(account > 2 && skip, step.words) };
  });
}
