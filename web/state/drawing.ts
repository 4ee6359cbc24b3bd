// What the gestures and keys on the canvas do, and what a screen reader is told of it.
import { signal } from '@preact/signals';
import { addLinks, addNode, eraseNodes, moveNodes, removeLink, toggleAttacker } from '../model/edits';
import { type Edge, hasEdge, nameOf, namesOf, type Point, toggled } from '../model/network';
import { listed } from '../model/words';
import { announce, complain } from './notices';
import { dialog } from './screen';
import { mode, modes, select, selection, showsDocument, staging } from './staging';
import { attackers, edit, network } from './workspace';

export const renamed = signal(0);

const named = (nodes: readonly number[]): string => listed(namesOf(network.peek(), nodes));

/** Returns the new node. */
export function addPerson(point: Point, linkedFrom?: number): number | undefined {
  const node = network.peek().names.length;
  try {
    edit((doc) => addLinks(addNode(doc, point), linkedFrom === undefined ? [] : [[linkedFrom, node]]));
  } catch (error) {
    complain(error);
    return undefined;
  }
  announce(`Added ${named([node])}${linkedFrom === undefined ? '' : `, linked to ${named([linkedFrom])}`}.`);
  return node;
}

export function link(edge: Edge): void {
  const already = hasEdge(network.peek(), edge);
  if (!already) edit((doc) => addLinks(doc, [edge]));
  announce(`${named(edge)} are ${already ? 'already' : 'now'} linked.`);
}

export function unlink(edge: Edge): void {
  edit((doc) => removeLink(doc, edge));
  announce(`Erased the link between ${named(edge)}.`);
}

export function erase(nodes: readonly number[]): void {
  if (nodes.length === 0 || !modes.peek().includes('erase')) return;
  announce(`Erased ${named(nodes)}.`);
  edit((doc) => eraseNodes(doc, nodes));
}

export function move(nodes: readonly number[], by: Point, run?: symbol): void {
  if (!showsDocument.peek()) return;
  edit(
    (doc) => {
      const moves = nodes.map((node): [number, Point] => {
        const { x, y } = doc.positions?.[node] ?? by;
        return [node, { x: x + by.x, y: y + by.y }];
      });
      return moveNodes(doc, new Map(moves));
    },
    { run },
  );
  announce(`Moved ${named(nodes)}.`);
}

export function startRenaming(node: number): void {
  if (!modes.peek().includes('select')) return;
  renamed.value = node;
  dialog.value = 'rename';
}

export function selectPeople(nodes: readonly number[]): void {
  select(nodes);
  announce(nodes.length > 0 ? `Selected: ${named(nodes)}.` : 'Nobody is selected.');
}

function pick(node: number): void {
  edit((doc) => toggleAttacker(doc, node));
  announce(`${nameOf(network.peek(), node)} is ${attackers.peek().includes(node) ? 'now' : 'no longer'} an attacker.`);
}

function drawFrom(node: number): void {
  const [source] = selection.peek();
  select(source === undefined ? [node] : []);
  if (source === undefined) announce(`Linking from ${named([node])}. Choose the other person.`);
  else if (source === node) announce('Link cancelled.');
  else link([source, node]);
}

/** A click, a tap or Enter on a node. */
export function activate(node: number): void {
  const actions = {
    pick: staging.peek().pick ?? pick,
    draw: drawFrom,
    select: () => selectPeople(toggled(selection.peek(), node)),
    erase: () => erase([node]),
  };
  if (modes.peek().length > 0) actions[mode.peek()](node);
}
