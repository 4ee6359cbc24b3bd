// The exposure map: for each person, the smallest crowd that any one attacker can put them in.

import type { NodeLook } from '../drawing/scene';
import type { Exposure } from '../engine/attack-types';
import { people } from '../i18n/legacy';
import { formatNumber } from '../i18n/numbers';

/** From a crowd of 1 upwards; the last is for all larger crowds. */
const SHADES = ['#f4777f', '#f9a27c', '#fcc98d', '#fde7b0', '#e4eecb', '#cfe9e2'];

export const EXPOSURE_LEGEND = { badge: 'chance of being found', exposed: 'can be singled out', victim: 'chosen' };

/** As a chance, since a plain number in a node is a distance everywhere else. */
export function exposureMark(crowd: number): { colour: string; badge: string } {
  return { colour: SHADES[Math.min(SHADES.length, crowd) - 1] ?? '', badge: `1/${crowd}` };
}

export function exposureLooks(exposures: readonly Exposure[]): NodeLook[] {
  return exposures.map(({ crowd }) => ({ role: crowd === 1 ? 'exposed' : 'plain', ...exposureMark(crowd) }));
}

export function exposureHeadline(exposures: readonly Exposure[]): string {
  const alone = exposures.filter(({ crowd }) => crowd === 1).length;
  if (alone === 0) return 'Nobody can be singled out by one attacker.';
  return `${formatNumber(alone)} of ${people(exposures.length)} can be singled out by one attacker.`;
}
