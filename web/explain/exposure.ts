// The exposure map: for each person, the smallest crowd that any one attacker can put them in. And the verdict that follows from it.

import { msg, plural, t } from '@lingui/core/macro';
import type { NodeLook, Scene } from '../drawing/scene';
import type { Exposure } from '../engine/attack-types';
import { who } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import { rich } from '../i18n/translate';
import type { Doc } from '../model/document';
import type { Network } from '../model/network';
import type { Step } from './step';

/** From a crowd of 1 upwards; the last is for all larger crowds. */
const SHADES = ['#f4777f', '#f9a27c', '#fcc98d', '#fde7b0', '#e4eecb', '#cfe9e2'];

/** The badge is a chance such as 1/3, because a plain number in a node means a distance everywhere else. */
function exposureMark(crowd: number): { colour: string; badge: string } {
  return { colour: SHADES[Math.min(SHADES.length, crowd) - 1] ?? '', badge: `1/${crowd}` };
}

/** What one attacker can do in a network, and an attacker who shows it. */
export function networkVerdict(
  network: Network,
  exposures: readonly Exposure[],
): { headline: RichText; detail: RichText; attacker: number } {
  const crowd = exposures.reduce((smallest, exposure) => Math.min(smallest, exposure.crowd), Infinity);
  const exposed = [...exposures.keys()].filter((node) => exposures[node]?.crowd === crowd);
  const [count, total, names] = [exposed.length, exposures.length, who(network, exposed, 4)];
  const attacker = exposures[exposed[0] ?? 0]?.attacker ?? 0;
  if (crowd > 1) {
    return {
      headline: t`One attacker can single out none of these ${plural(total, { one: '# person', other: '# people' })}.`,
      detail: t`Wherever the attacker is, everybody else hides in a crowd of at least ${crowd}.`,
      attacker,
    };
  }
  return {
    headline: t`One attacker can single out ${count} of these ${plural(total, { one: '# person', other: '# people' })}.`,
    detail: rich(
      count === 1
        ? msg`That person is ${{ name: names }}, if the attacker is in the right place.`
        : msg`They are ${names}. The attacker may need a different place for each of them.`,
    ),
    attacker,
  };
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
