// Mouse, pen and touch on the canvas. Cytoscape reports all three as taps and drags.
import type { EventObject, EventObjectNode } from 'cytoscape';
import { boundsOf } from '../../model/arrange';
import { contains } from '../../model/labels';
import type { Point } from '../../model/network';
import type { Sweep } from '../../state/pointing';
import type { Stage } from '../../state/stage';
import type { Workspace } from '../../state/workspace';
import type { Picture } from './picture';

/** In pixels. A shorter drag is a click that slipped. */
const SHORTEST_SWEEP = 12;

const nodeOf = (event: EventObjectNode): number => Number(event.target.id());
const activeMode = ({ modes, scene, mode }: Stage): string =>
  modes.peek().length > 0 && scene.peek().positions ? mode.peek() : '';

function attachTaps(picture: Picture, { stage, tools, pointing }: Workspace): void {
  const { cy } = picture;
  cy.on('tap', (event: EventObject) => {
    // A finger, or a small node, deserves a wider target than the node's outline.
    const node = event.target.isNode?.() ? Number(event.target.id()) : picture.nodeNear(event.renderedPosition);
    const edge = event.target.isEdge?.()
      ? stage.scene.peek().network.edges[Number(event.target.id().slice(1))]
      : undefined;
    if (node !== undefined) tools.activate(node);
    else if (activeMode(stage) === 'erase' && edge) tools.unlink(edge);
    else if (activeMode(stage) === 'draw') {
      tools.addPerson(event.position, stage.selection.peek()[0]);
      stage.select([]);
    } else stage.select([]);
  });
  let [earlier, last]: unknown[] = [];
  cy.on('tapstart', ({ target }: EventObject) => {
    [earlier, last] = [last, target];
  });
  cy.on('dbltap', 'node', (event) => {
    // Cytoscape also calls two quick taps on different nodes a double tap.
    if (earlier === event.target && ['draw', 'select'].includes(activeMode(stage))) tools.startRenaming(nodeOf(event));
  });
  cy.on('mouseover mouseout', 'node', (event) => {
    pointing.pointed.value = event.type === 'mouseover' ? nodeOf(event) : null;
  });
}

function attachMoves({ cy }: Picture, { stage, tools }: Workspace): void {
  const movedWith = (node: number): readonly number[] =>
    stage.selection.peek().includes(node) ? stage.selection.peek() : [node];
  function offsetOf(event: EventObjectNode): Point {
    const [now, before] = [event.target.position(), stage.scene.peek().positions?.[nodeOf(event)]];
    return { x: now.x - (before ?? now).x, y: now.y - (before ?? now).y };
  }
  cy.on('drag', 'node', (event) => {
    const by = offsetOf(event);
    for (const node of movedWith(nodeOf(event))) {
      const place = stage.scene.peek().positions?.[node];
      if (place) cy.getElementById(String(node)).position({ x: place.x + by.x, y: place.y + by.y });
    }
  });
  cy.on('dragfree', 'node', (event) => tools.move(movedWith(nodeOf(event)), offsetOf(event)));
}

function finishSweep(picture: Picture, { stage, tools }: Workspace, { from, to, source }: Sweep): void {
  if (source === undefined) {
    const box = boundsOf([from, to]);
    tools.select(picture.frame().points.flatMap((point, node) => (contains(box, point) ? node : [])));
    return;
  }
  const target = picture.nodeNear(to);
  if (target === undefined && picture.shows(to)) tools.addPerson(picture.toPlane(to), source);
  else if (target !== undefined && target !== source) tools.link([source, target]);
  stage.select([]);
}

/** A drag from a node in Draw makes a link, and one from empty space in Select makes a box. */
function attachSweeps(picture: Picture, workspace: Workspace): void {
  const { cy } = picture;
  const {
    stage,
    pointing: { sweep },
  } = workspace;
  let start: Omit<Sweep, 'to'> | undefined;
  function end(): void {
    [start, sweep.value] = [undefined, null];
    cy.userPanningEnabled(true);
  }
  cy.on('tapstart', ({ target, renderedPosition }: EventObject) => {
    const onNode = Boolean(target.isNode?.());
    if (activeMode(stage) !== (onNode ? 'draw' : 'select')) return;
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
    if (swept) finishSweep(picture, workspace, swept);
  });
  cy.container()?.addEventListener('touchstart', ({ touches }) => touches.length > 1 && end(), {
    capture: true,
    passive: true,
  });
  cy.container()?.addEventListener('touchcancel', end);
}

export function attachGestures(picture: Picture, workspace: Workspace): void {
  attachTaps(picture, workspace);
  attachMoves(picture, workspace);
  attachSweeps(picture, workspace);
}
