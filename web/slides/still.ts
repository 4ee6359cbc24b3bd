// A beat as a scene: on the stage, and as a still picture for paper and keys.

import { colourCrowds } from '../drawing/colouring';
import { crowdLooks, type NodeLook, plainLooks, type Scene, withRole } from '../drawing/scene';
import type { Ask } from '../engine/client';
import type { Beat } from '../explain/step';
import type { Doc } from '../model/document';
import { measure } from './questions/kind';

function veiled(look: NodeLook, { hidesExposed, hidesFingerprints }: Beat): NodeLook {
  const role = hidesExposed && look.role === 'exposed' ? 'plain' : look.role;
  return hidesExposed || hidesFingerprints
    ? { ...look, role, badge: hidesFingerprints ? undefined : look.badge }
    : look;
}

/** Adds a beat's victim, newcomers and rings, and takes away what it hides. */
export function adorned(scene: Scene, beat: Beat): Scene {
  const { victim, joining = [], marked } = beat;
  const looks = withRole(
    scene.looks.map((look) => veiled(look, beat)),
    joining,
    'attacker',
  );
  const victims = victim === undefined || looks[victim]?.role === 'attacker' ? [] : [victim];
  const ringed = looks.map((look, node) =>
    victims.includes(node) && look.role === 'exposed' ? { ...look, alone: true } : look,
  );
  return { ...scene, looks: withRole(ringed, victims, 'victim'), marked: marked ?? scene.marked ?? [] };
}

export async function stillOf(ask: Ask, doc: Doc, beat: Beat): Promise<Scene> {
  const nameless = beat.hidesNames === true;
  if (beat.scene) return { ...adorned(beat.scene, beat), nameless };
  const shown = { ...doc, ...beat.preview };
  const { network, positions, added, attackers } = shown;
  const count = network.names.length;
  const measurement =
    !beat.hidesCrowds && attackers.length > 0 && attackers.length < count && (await measure(ask, shown));
  const looks = measurement
    ? crowdLooks(count, attackers, measurement, colourCrowds(network.names, measurement.classes).colours)
    : plainLooks(count, attackers);
  return { ...adorned({ network, positions, added, looks }, beat), nameless };
}
