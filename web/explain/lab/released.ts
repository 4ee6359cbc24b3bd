// A defence's result as a network that can be drawn and counted.
import { t } from '@lingui/core/macro';
import { boundsOf } from '../../drawing/arrange';
import type { Release } from '../../engine/lab-types';
import { EDGE_LENGTH, isDrawable } from '../../model/document';
import type { Network, Point } from '../../model/network';
import type { AttackerRisk } from './attackers';

/** The false people's names say that they are false, so this network is for the screen, and never for a file. */
export function releasedNetwork({ names }: Network, { released, falsePeople }: Release): Network {
  if (falsePeople === 0) return { names, edges: released.edges };
  const all = new Set(names);
  for (let number = 1; all.size < released.nodeCount; number++) all.add(t`False ${number}`);
  return { names: [...all], edges: released.edges };
}

/** Real people stay where they are, and false people stand in rows under them. */
export function releasedPositions(positions: readonly Point[] | null, released: Network): readonly Point[] | null {
  if (!positions || !isDrawable(released)) return null;
  const count = released.names.length - positions.length;
  if (count === 0) return positions;
  const { left, right, bottom } = boundsOf(positions);
  const perRow = Math.min(count, Math.max(2, Math.floor((right - left) / EDGE_LENGTH)));
  const gap = Math.max(EDGE_LENGTH, (right - left) / (perRow + 1));
  const places = Array.from({ length: count }, (_, index) => ({
    x: (left + right) / 2 + gap * ((index % perRow) - (perRow - 1) / 2),
    y: bottom + EDGE_LENGTH * (1 + Math.floor(index / perRow)),
  }));
  return [...positions, ...places];
}

/** A false person has no privacy to lose, so is not counted. */
export function ofRealPeople(risk: AttackerRisk, realCount: number): AttackerRisk {
  const isReal = (node: number): boolean => node < realCount;
  return { ...risk, singledOut: risk.singledOut.filter(isReal), undecided: risk.undecided.filter(isReal) };
}
