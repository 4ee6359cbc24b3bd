import { msg, t } from '@lingui/core/macro';
import { type Scene, shownName } from '../../drawing/scene';
import { hashOf } from '../../model/rng';

export const ROLES = { attacker: msg`attacker`, exposed: msg`singled out`, victim: msg`victim` };

/**
 * What to call each person where the picture cannot be seen. People without a visible name are numbered from the top of
 * the picture to the bottom, because their order in the network could show who they are.
 */
export function spokenNames(scene: Scene): string[] {
  const names = scene.network.names.map((_, node) => shownName(scene, node));
  const points = scene.positions ?? scene.network.names.map((name) => ({ x: 0, y: hashOf(name) }));
  const fromTheTop = [...points.entries()].sort(([, a], [, b]) => a.y - b.y || a.x - b.x);
  for (const [place, [node]] of fromTheTop.entries()) names[node] ||= t`unnamed ${{ number: place + 1 }}`;
  return names;
}
