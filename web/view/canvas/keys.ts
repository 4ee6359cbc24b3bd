// The canvas by keyboard: a cursor goes from person to person, and a screen reader is told where it is.
import { centreOf, freePlace, nextInDirection } from '../../model/arrange';
import { linkedTo, type Point } from '../../model/network';
import type { Scene } from '../../model/scene';
import { listed } from '../../model/words';
import type { Workspace } from '../../state/workspace';
import type { Picture } from './picture';

export const KEY_HELP =
  'Arrows, or comma and full stop, go from person to person. Enter acts as a click. N adds a person, F2 renames, Delete erases, Shift and an arrow moves.';

const NUDGE = 20;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const ROLES = { plain: '', attacker: ', attacker', exposed: ', singled out', victim: ', victim' };

let nudges = Symbol();
/** Where the cursor was when the canvas lost the focus. */
let restingPlace = 0;

function describe(scene: Scene, node: number): string {
  const { network, looks, marked } = scene;
  const name = (other: number): string => network.names[other] || `person ${other + 1}`;
  const { role = 'plain', badge } = looks[node] ?? {};
  const states = `${ROLES[role]}${badge ? `, labelled ${badge}` : ''}${marked?.includes(node) ? ', marked' : ''}`;
  return `${name(node)}${states}. Linked to ${listed(linkedTo(network, node).map(name), 12) || 'nobody'}.`;
}

function goTo({ pointing, notices, stage }: Workspace, node: number | undefined, picture?: Picture): void {
  if (node === undefined) return;
  pointing.cursor.value = node;
  nudges = Symbol();
  picture?.bringIntoView(node);
  notices.announce(describe(stage.scene.peek(), node));
}

export function enterCanvas(workspace: Workspace, { currentTarget }: Event): void {
  const { stage } = workspace;
  const byKeyboard = currentTarget instanceof Element && currentTarget.matches(':focus-visible');
  const count = stage.scene.peek().positions?.length ?? 0;
  if (byKeyboard && count > 0) goTo(workspace, Math.min(stage.selection.peek()[0] ?? restingPlace, count - 1));
}

export function leaveCanvas({ pointing: { cursor } }: Workspace): void {
  restingPlace = cursor.peek() ?? restingPlace;
  cursor.value = null;
}

function addBeside({ stage, tools, pointing: { cursor } }: Workspace, node: number, positions: readonly Point[]): void {
  if (!stage.modes.peek().includes('draw')) return;
  const from = stage.mode.peek() === 'draw' ? stage.selection.peek()[0] : undefined;
  cursor.value = tools.addPerson(freePlace(positions, positions[node] ?? centreOf(positions)), from) ?? node;
  stage.select([]);
}

/** Whether the key was the canvas's. */
function act(
  workspace: Workspace,
  { key, shiftKey }: KeyboardEvent,
  positions: readonly Point[],
  picture: Picture,
): boolean {
  const {
    stage,
    tools,
    pointing: { cursor },
  } = workspace;
  const count = positions.length;
  const node = Math.min(cursor.peek() ?? 0, count - 1);
  const chosen = stage.selection.peek().includes(node) ? stage.selection.peek() : [node];
  const arrow = ARROWS[key];
  if (key.toLowerCase() === 'n') addBeside(workspace, node, positions);
  else if (count === 0) return false;
  else if (arrow && shiftKey) tools.move(chosen, { x: NUDGE * arrow.x, y: NUDGE * arrow.y }, nudges);
  else if (arrow) goTo(workspace, nextInDirection(positions, node, arrow) ?? node, picture);
  else if (key === ',' || key === '.') goTo(workspace, (node + count + (key === '.' ? 1 : -1)) % count, picture);
  else if (key === 'Enter' || key === ' ') tools.activate(node);
  else if (key === 'F2') tools.startRenaming(node);
  else if (key === 'Delete' || key === 'Backspace')
    tools.erase(stage.mode.peek() === 'select' && stage.selection.peek().length > 0 ? stage.selection.peek() : [node]);
  else return false;
  const left = stage.scene.peek().positions?.length ?? 0;
  cursor.value = left > 0 ? Math.min(cursor.peek() ?? node, left - 1) : null;
  return true;
}

export function onCanvasKey(workspace: Workspace, event: KeyboardEvent, picture: Picture): void {
  const { stage } = workspace;
  const { positions } = stage.scene.peek();
  if (!positions || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if (act(workspace, event, positions, picture)) event.preventDefault();
}
