// A step as a still picture, for paper and keys.

import { colourCrowds } from '../drawing/colouring';
import { crowdLooks, plainLooks, type Scene } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import { decorated } from '../explain/marks';
import type { Step } from '../explain/step';
import type { Doc } from '../model/document';
import { measure } from './questions/kind';

export async function stillOf(ask: EngineClient, doc: Doc, step: Step): Promise<Scene> {
  const nameless = step.hidesNames === true;
  if (step.scene) return { ...decorated(step.scene, step), nameless };
  const shown = { ...doc, ...step.preview };
  const { network, positions, added, attackers } = shown;
  const count = network.names.length;
  const measurement =
    !step.hidesCrowds && attackers.length > 0 && attackers.length < count && (await measure(ask, shown));
  const looks = measurement
    ? crowdLooks(count, attackers, measurement, colourCrowds(network.names, measurement.classes).colours)
    : plainLooks(count, attackers);
  return { ...decorated({ network, positions, added, looks }, step), nameless };
}
