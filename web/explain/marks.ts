import { type NodeLook, type Scene, withRole } from '../drawing/scene';
import type { Step } from './step';

/** The parts of a step that are drawn on top of its scene or its crowds. */
export type Marks = Pick<Step, 'victim' | 'joining' | 'marked' | 'hidesExposed' | 'hidesFingerprints'>;

function masked(look: NodeLook, { hidesExposed, hidesFingerprints }: Marks): NodeLook {
  const role = hidesExposed && look.role === 'exposed' ? 'plain' : look.role;
  return hidesExposed || hidesFingerprints
    ? { ...look, role, badge: hidesFingerprints ? undefined : look.badge }
    : look;
}

/** Adds a step's victim, new attackers and dashed rings to a scene, and removes what the step hides. */
export function decorated(scene: Scene, marks: Marks): Scene {
  const { victim, joining = [], marked } = marks;
  const looks = withRole(
    scene.looks.map((look) => masked(look, marks)),
    joining,
    'attacker',
  );
  const victims = victim === undefined || looks[victim]?.role === 'attacker' ? [] : [victim];
  const ringed = looks.map((look, node) =>
    victims.includes(node) && look.role === 'exposed' ? { ...look, alone: true } : look,
  );
  return { ...scene, looks: withRole(ringed, victims, 'victim'), marked: marked ?? scene.marked ?? [] };
}
