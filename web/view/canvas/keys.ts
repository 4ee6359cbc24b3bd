// The canvas by keyboard: a cursor goes from person to person, and a screen reader is told where it is.
import { centreOf, freePlace, nextInDirection } from '../../model/arrange';
import { linkedTo, type Point } from '../../model/network';
import { listed } from '../../model/words';
import { activate, addPerson, erase, move, startRenaming } from '../../state/drawing';
import { announce } from '../../state/notices';
import { cursor } from '../../state/pointing';
import { mode, modes, scene, select, selection } from '../../state/staging';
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

function describe(node: number): string {
  const { network, looks, marked } = scene.peek();
  const name = (other: number): string => network.names[other] || `person ${other + 1}`;
  const { role = 'plain', badge } = looks[node] ?? {};
  const states = `${ROLES[role]}${badge ? `, labelled ${badge}` : ''}${marked?.includes(node) ? ', marked' : ''}`;
  return `${name(node)}${states}. Linked to ${listed(linkedTo(network, node).map(name), 12) || 'nobody'}.`;
}

function goTo(node: number | undefined, picture?: Picture): void {
  if (node === undefined) return;
  cursor.value = node;
  nudges = Symbol();
  picture?.bringIntoView(node);
  announce(describe(node));
}

export function enterCanvas({ currentTarget }: Event): void {
  const byKeyboard = currentTarget instanceof Element && currentTarget.matches(':focus-visible');
  const count = scene.peek().positions?.length ?? 0;
  if (byKeyboard && count > 0) goTo(Math.min(selection.peek()[0] ?? restingPlace, count - 1));
}

export function leaveCanvas(): void {
  restingPlace = cursor.peek() ?? restingPlace;
  cursor.value = null;
}

function addBeside(node: number, positions: readonly Point[]): void {
  if (!modes.peek().includes('draw')) return;
  const from = mode.peek() === 'draw' ? selection.peek()[0] : undefined;
  cursor.value = addPerson(freePlace(positions, positions[node] ?? centreOf(positions)), from) ?? node;
  select([]);
}

/** Whether the key was the canvas's. */
function act({ key, shiftKey }: KeyboardEvent, positions: readonly Point[], picture: Picture): boolean {
  const count = positions.length;
  const node = Math.min(cursor.peek() ?? 0, count - 1);
  const chosen = selection.peek().includes(node) ? selection.peek() : [node];
  const arrow = ARROWS[key];
  if (key.toLowerCase() === 'n') addBeside(node, positions);
  else if (count === 0) return false;
  else if (arrow && shiftKey) move(chosen, { x: NUDGE * arrow.x, y: NUDGE * arrow.y }, nudges);
  else if (arrow) goTo(nextInDirection(positions, node, arrow) ?? node, picture);
  else if (key === ',' || key === '.') goTo((node + count + (key === '.' ? 1 : -1)) % count, picture);
  else if (key === 'Enter' || key === ' ') activate(node);
  else if (key === 'F2') startRenaming(node);
  else if (key === 'Delete' || key === 'Backspace')
    erase(mode.peek() === 'select' && selection.peek().length > 0 ? selection.peek() : [node]);
  else return false;
  const left = scene.peek().positions?.length ?? 0;
  cursor.value = left > 0 ? Math.min(cursor.peek() ?? node, left - 1) : null;
  return true;
}

export function onCanvasKey(event: KeyboardEvent, picture: Picture): void {
  const { positions } = scene.peek();
  if (!positions || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if (act(event, positions, picture)) event.preventDefault();
}
