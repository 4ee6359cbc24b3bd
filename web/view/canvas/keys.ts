import { msg, plural, t } from '@lingui/core/macro';
import { centreOf, freePlace, nextInDirection } from '../../drawing/arrange';
import { listOf } from '../../i18n/lists';
import { spokenName, translate } from '../../i18n/translate';
import { linkedTo, type Point } from '../../model/network';
import type { GraphViewState } from '../../state/graph-view-state';
import type { Workspace } from '../../state/workspace';
import { ROLES, spokenNames } from './spoken-names';

export const KEY_HELP = msg`Use the arrow keys, or comma and full stop, to go from person to person. Enter works like a click. N adds a person, F2 renames them, and Delete erases them. Shift with an arrow key moves them.`;

const NUDGE = 20;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const MOST_FRIENDS_NAMED = 12;

function describe(graphView: GraphViewState, node: number): string {
  const scene = graphView.scene.peek();
  const { network, looks, marked } = scene;
  const names = spokenNames(scene);
  const name = (other: number): string => spokenName(names[other] ?? '');
  const { role = 'plain', badge } = looks[node] ?? {};
  const states = [
    role !== 'plain' && translate(ROLES[role]),
    badge && t`labelled ${badge}`,
    marked?.includes(node) && t`marked`,
  ];
  const person = listOf([name(node), ...states.flatMap((state) => state || [])], 'commas');
  const friends = linkedTo(network, node);
  if (friends.length === 0) return t`${person}. Linked to nobody.`;
  return friends.length > MOST_FRIENDS_NAMED
    ? t`${person}. Linked to ${plural({ count: friends.length }, { one: '# person', other: '# people' })}.`
    : t`${person}. Linked to ${{ names: listOf(friends.map(name)) }}.`;
}

/** The picture by keyboard: a cursor goes from person to person, and a screen reader is told where it is. */
export class CanvasKeys {
  readonly #workspace: Workspace;
  readonly #bringIntoView: (node: number) => void;
  /** Moves of the same person, one after another, are undone together. */
  #nudges = Symbol();
  /** Where the cursor was when the picture lost the focus. */
  #restingPlace = 0;

  constructor(workspace: Workspace, bringIntoView: (node: number) => void) {
    this.#workspace = workspace;
    this.#bringIntoView = bringIntoView;
  }

  enter({ currentTarget }: Event): void {
    const { scene, selection } = this.#workspace.graphView;
    const byKeyboard = currentTarget instanceof Element && currentTarget.matches(':focus-visible');
    const count = scene.peek().positions?.length ?? 0;
    if (byKeyboard && count > 0) this.#goTo(Math.min(selection.peek()[0] ?? this.#restingPlace, count - 1));
  }

  leave(): void {
    const { cursor } = this.#workspace.hover;
    this.#restingPlace = cursor.peek() ?? this.#restingPlace;
    cursor.value = null;
  }

  press(event: KeyboardEvent): void {
    const { positions } = this.#workspace.graphView.scene.peek();
    if (!positions || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (this.#act(event, positions)) event.preventDefault();
  }

  #goTo(node: number): void {
    const { hover, notices, graphView } = this.#workspace;
    hover.cursor.value = node;
    this.#nudges = Symbol();
    this.#bringIntoView(node);
    notices.announce(describe(graphView, node));
  }

  #addBeside(node: number, positions: readonly Point[]): void {
    const { graphView, tools, hover } = this.#workspace;
    const from = graphView.mode.peek() === 'draw' ? graphView.selection.peek()[0] : undefined;
    hover.cursor.value = tools.addPerson(freePlace(positions, positions[node] ?? centreOf(positions)), from) ?? node;
    graphView.select([]);
  }

  /** Returns whether the key was used. */
  #act({ key, shiftKey }: KeyboardEvent, positions: readonly Point[]): boolean {
    const { graphView, tools, hover } = this.#workspace;
    const [count, selection, editable] = [positions.length, graphView.selection.peek(), graphView.editable.peek()];
    const node = Math.min(hover.cursor.peek() ?? 0, count - 1);
    const arrow = ARROWS[key];
    if (key.toLowerCase() === 'n' && editable) this.#addBeside(node, positions);
    else if (count === 0) return false;
    else if (arrow && shiftKey && editable)
      tools.move(
        selection.includes(node) ? selection : [node],
        { x: NUDGE * arrow.x, y: NUDGE * arrow.y },
        this.#nudges,
      );
    else if (arrow) this.#goTo(nextInDirection(positions, node, arrow) ?? node);
    else if (key === ',' || key === '.') this.#goTo((node + count + (key === '.' ? 1 : -1)) % count);
    else if (key === 'Enter' || key === ' ') tools.activate(node);
    else if (key === 'F2' && editable) graphView.renamed.value = node;
    else if ((key === 'Delete' || key === 'Backspace') && editable)
      tools.erase(graphView.mode.peek() === 'select' && selection.length > 0 ? selection : [node]);
    else return false;
    const left = graphView.scene.peek().positions?.length ?? 0;
    hover.cursor.value = left > 0 ? Math.min(hover.cursor.peek() ?? node, left - 1) : null;
    return true;
  }
}
