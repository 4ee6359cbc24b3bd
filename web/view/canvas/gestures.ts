// Mouse, pen and touch on the canvas. Cytoscape reports all three as taps and drags.
import type { EventObject, EventObjectNode } from 'cytoscape';
import { boundsOf } from '../../model/arrange';
import { contains } from '../../model/labels';
import type { Point } from '../../model/network';
import { activate, addPerson, link, move, selectPeople, startRenaming, unlink } from '../../state/drawing';
import { pointedNode, type Sweep, sweep } from '../../state/pointing';
import { mode, modes, scene, select, selection } from '../../state/staging';
import type { Picture } from './picture';

/** In pixels. A shorter drag is a click that slipped. */
const SHORTEST_SWEEP = 12;

const nodeOf = (event: EventObjectNode): number => Number(event.target.id());
const activeMode = (): string => (modes.peek().length > 0 && scene.peek().positions ? mode.peek() : '');

function attachTaps(picture: Picture): void {
  const { cy } = picture;
  cy.on('tap', (event: EventObject) => {
    // A finger, or a small node, deserves a wider target than the node's outline.
    const node = event.target.isNode?.() ? Number(event.target.id()) : picture.nodeNear(event.renderedPosition);
    const edge = event.target.isEdge?.() ? scene.peek().network.edges[Number(event.target.id().slice(1))] : undefined;
    if (node !== undefined) activate(node);
    else if (activeMode() === 'erase' && edge) unlink(edge);
    else if (activeMode() === 'draw') {
      addPerson(event.position, selection.peek()[0]);
      select([]);
    } else select([]);
  });
  let [earlier, last]: unknown[] = [];
  cy.on('tapstart', ({ target }: EventObject) => {
    [earlier, last] = [last, target];
  });
  cy.on('dbltap', 'node', (event) => {
    // Cytoscape also calls two quick taps on different nodes a double tap.
    if (earlier === event.target && ['draw', 'select'].includes(activeMode())) startRenaming(nodeOf(event));
  });
  cy.on('mouseover mouseout', 'node', (event) => {
    pointedNode.value = event.type === 'mouseover' ? nodeOf(event) : null;
  });
}

function attachMoves({ cy }: Picture): void {
  const movedWith = (node: number): readonly number[] => (selection.peek().includes(node) ? selection.peek() : [node]);
  function offsetOf(event: EventObjectNode): Point {
    const [now, before] = [event.target.position(), scene.peek().positions?.[nodeOf(event)]];
    return { x: now.x - (before ?? now).x, y: now.y - (before ?? now).y };
  }
  cy.on('drag', 'node', (event) => {
    const by = offsetOf(event);
    for (const node of movedWith(nodeOf(event))) {
      const place = scene.peek().positions?.[node];
      if (place) cy.getElementById(String(node)).position({ x: place.x + by.x, y: place.y + by.y });
    }
  });
  cy.on('dragfree', 'node', (event) => move(movedWith(nodeOf(event)), offsetOf(event)));
}

function finishSweep(picture: Picture, { from, to, source }: Sweep): void {
  if (source === undefined) {
    const box = boundsOf([from, to]);
    selectPeople(picture.frame().points.flatMap((point, node) => (contains(box, point) ? node : [])));
    return;
  }
  const target = picture.nodeNear(to);
  if (target === undefined && picture.shows(to)) addPerson(picture.toPlane(to), source);
  else if (target !== undefined && target !== source) link([source, target]);
  select([]);
}

/** A drag from a node in Draw makes a link, and one from empty space in Select makes a box. */
function attachSweeps(picture: Picture): void {
  const { cy } = picture;
  let start: Omit<Sweep, 'to'> | undefined;
  function end(): void {
    [start, sweep.value] = [undefined, null];
    cy.userPanningEnabled(true);
  }
  cy.on('tapstart', ({ target, renderedPosition }: EventObject) => {
    const onNode = Boolean(target.isNode?.());
    if (activeMode() !== (onNode ? 'draw' : 'select')) return;
    start = onNode ? { from: target.renderedPosition(), source: Number(target.id()) } : { from: renderedPosition };
    cy.userPanningEnabled(false);
  });
  cy.on('tapdrag', ({ renderedPosition: to }: EventObject) => {
    if (!start || !to) return;
    if (sweep.peek() || Math.hypot(to.x - start.from.x, to.y - start.from.y) > SHORTEST_SWEEP)
      sweep.value = { ...start, to };
  });
  cy.on('tapend', () => {
    const swept = sweep.peek();
    end();
    if (swept) finishSweep(picture, swept);
  });
  cy.container()?.addEventListener('touchstart', ({ touches }) => touches.length > 1 && end(), {
    capture: true,
    passive: true,
  });
  cy.container()?.addEventListener('touchcancel', end);
}

export function attachGestures(picture: Picture): void {
  attachTaps(picture);
  attachMoves(picture);
  attachSweeps(picture);
}
