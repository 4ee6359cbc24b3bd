// The exposure map: for each person, the smallest crowd that any one attacker can put them in.

import { plural, t } from '@lingui/core/macro';
import type { NodeLook, Scene } from '../drawing/scene';
import type { Exposure } from '../engine/attack-types';
import type { Doc } from '../model/document';
import type { Step } from './step';

/** From a crowd of 1 upwards; the last is for all larger crowds. */
const SHADES = ['#f4777f', '#f9a27c', '#fcc98d', '#fde7b0', '#e4eecb', '#cfe9e2'];

/** The badge is a chance such as 1/3, because a plain number in a node means a distance everywhere else. */
export function exposureMark(crowd: number): { colour: string; badge: string } {
  return { colour: SHADES[Math.min(SHADES.length, crowd) - 1] ?? '', badge: `1/${crowd}` };
}

export function exposureStep(
  { network, positions, added }: Doc,
  exposures: readonly Exposure[],
): Step & { scene: Scene; words: string } {
  const looks = exposures.map(
    ({ crowd }): NodeLook => ({ role: crowd === 1 ? 'exposed' : 'plain', ...exposureMark(crowd) }),
  );
  const [alone, total] = [exposures.filter(({ crowd }) => crowd === 1).length, exposures.length];
  return {
    words:
      alone === 0
        ? t`Nobody can be singled out by one attacker.`
        : t`${alone} of ${plural(total, { one: '# person', other: '# people' })} can be singled out by one attacker.`,
    scene: { network, positions, added, looks },
    legend: { badge: t`chance of being found`, exposed: t`can be singled out`, victim: t`chosen` },
  };
}
