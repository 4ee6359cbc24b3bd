// A step as a scene: on the stage, and as a still picture for paper and keys.

import { colourCrowds } from '../drawing/colouring';
import { crowdLooks, type NodeLook, plainLooks, type Scene, withRole } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import type { Doc } from '../model/document';
import { measure } from './questions/kind';

function masked(look: NodeLook, { hidesExposed, hidesFingerprints }: Step): NodeLook {
  const role = hidesExposed && look.role === 'exposed' ? 'plain' : look.role;
  return hidesExposed || hidesFingerprints
    ? { ...look, role, badge: hidesFingerprints ? undefined : look.badge }
    : look;
}

/** Adds a step's victim, newcomers and rings, and takes away what it hides. */
export function decorated(scene: Scene, step: Step): Scene {
  const { victim, joining = [], marked } = step;
  const looks = withRole(
    scene.looks.map((look) => masked(look, step)),
    joining,
    'attacker',
  );
  const victims = victim === undefined || looks[victim]?.role === 'attacker' ? [] : [victim];
  const ringed = looks.map((look, node) =>
    victims.includes(node) && look.role === 'exposed' ? { ...look, alone: true } : look,
  );
  return { ...scene, looks: withRole(ringed, victims, 'victim'), marked: marked ?? scene.marked ?? [] };
}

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
