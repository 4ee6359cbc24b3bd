// The words for the engine's picks and forced moves. cpp/anonymity/explanation.h says why they are a proof.
import type { Attempt, Tally } from '../engine/explanation-types';
import { agreeing, counted, either, people, say } from '../i18n/legacy';
import { who } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import type { Network } from '../model/network';
import type { Series } from '../model/results';

/** Above this many people the moves cannot be followed in the picture. */
export const MOST_EXPLAINED = 100;
export const MOST_COUNTED_SETS = 5000;

export interface Aim {
  readonly series: Series;
  readonly k: number;
}

export type Ending = 'reached' | 'too-large' | 'nobody-left';

/** One picture of an attempt. */
export interface Move {
  readonly attackers: readonly number[];
  /** Those who must join next. */
  readonly forced: readonly number[];
  readonly words: RichText;
  /** After the last forced move of a pick. */
  readonly ending?: Ending;
}

export function endingOf({ mu }: Attempt, { series, k }: Aim): Ending {
  if (mu === null) return 'nobody-left';
  return series === 'exactly' && mu > k ? 'too-large' : 'reached';
}

export const sizeOf = ({ forced }: Attempt): number => 1 + forced.flat().length;

export const aimText = ({ series, k }: Aim): RichText => (series === 'exactly' ? say`μ = ${k}` : say`μ ≥ ${k}`);

function endingWords(attempt: Attempt, aim: Aim, size: number): RichText {
  const mu = attempt.mu ?? 0;
  return {
    reached: say`The smallest crowd has ${people(mu)}, so ${aimText(aim)} is reached, with ${counted(size, 'attacker')}.`,
    'too-large': say`The smallest crowd has ${people(mu)}, more than ${aim.k}. Nothing is forced, so a further attacker must be picked.`,
    'nobody-left': 'Everybody has had to become an attacker, so no crowd is left. This attempt is a dead end.',
  }[endingOf(attempt, aim)];
}

/** The pictures of picks that follow one another. */
export function movesOf(network: Network, aim: Aim, trail: readonly Attempt[]): Move[] {
  const attackers: number[] = [];
  return trail.flatMap((attempt) =>
    [[attempt.pick], ...attempt.forced].map((joining, round): Move => {
      attackers.push(...joining);
      const forced = attempt.forced[round] ?? [];
      const opening = round === 0 ? say`Pick ${who(network, attempt.pick)}. ` : '';
      const state = { attackers: [...attackers], forced };
      if (forced.length === 0) {
        return {
          ...state,
          words: say`${opening}${endingWords(attempt, aim, attackers.length)}`,
          ending: endingOf(attempt, aim),
        };
      }
      const small = agreeing(forced.length, 'is in a crowd', 'are in crowds');
      return {
        ...state,
        words: say`${opening}Now ${who(network, forced, 4)} ${small} of fewer than ${aim.k}. More attackers can only split a crowd, never fill it up. The one way to be rid of it is for its people to become attackers too.`,
      };
    }),
  );
}

/** What all the first picks, and for "exactly" all that can follow them, add up to. */
export function conclusion(aim: Aim, firstPicks: readonly Attempt[], tally: Tally | undefined): RichText {
  const goal = aimText(aim);
  const alive = firstPicks.filter(({ mu }) => mu !== null);
  if (alive.length === 0)
    return say`Whoever is picked first, everybody is forced to join, and no crowd is left. So ${goal} is impossible.`;
  if (aim.series === 'at-least') {
    const fewest = counted(Math.min(...alive.map(sizeOf)), 'attacker');
    return say`Attackers who reach ${goal} include a first pick and all whom it forces. The cheapest pick takes ${fewest}, so no fewer can do it.`;
  }
  if (!tally?.complete) {
    return 'Later picks make too many cases to count one by one here. The full search ruled them out in groups.';
  }
  const sets = counted(
    tally.rows.reduce((sum, row) => sum + row.sets, 0),
    'set',
  );
  const hit = tally.rows.find(({ mu }) => mu === aim.k);
  if (hit) {
    return say`Trying every later pick too leaves just ${sets} of attackers that are not dead ends. The smallest with ${goal} has ${counted(hit.fewest, 'attacker')}, so no fewer can do it.`;
  }
  const values = either(tally.rows.map(({ mu }) => String(mu)));
  return say`Trying every later pick too leaves just ${sets} of attackers that are not dead ends, with μ = ${values}. So ${goal} is impossible.`;
}
