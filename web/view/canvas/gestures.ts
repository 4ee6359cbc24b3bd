// Mouse, pen and touch on the canvas. Cytoscape reports all three as taps and drags.
import type { EventObject, EventObjectNode } from 'cytoscape';
import { boundsOf } from '../../model/arrange';
import { contains } from '../../model/labels';
import type { Point } from '../../model/network';
import type { Sweep } from '../../state/pointing';
import type { Workspace } from '../../state/workspace';
import type { Picture } from './picture';

/** In pixels. A shorter drag is a click that slipped. */
const SHORTEST_SWEEP = 12;

const isTouch = ({ originalEvent }: EventObject): boolean => originalEvent?.type.startsWith('touch') === true;

/** Cytoscape remembers where its canvas lies, and would not notice that a change of layout has moved it. */
function followContainer({ cy }: Picture, signal: AbortSignal): void {
  const container = cy.container();
  let known = '';
  function check(): void {
    const { x, y } = container?.getBoundingClientRect() ?? {};
    if (known !== `${x} ${y}`) cy.resize();
    known = `${x} ${y}`;
  }
  for (const type of ['pointerdown', 'pointermove', 'wheel'])
    container?.addEventListener(type, check, { capture: true, passive: true, signal });
}

function attachTaps(picture: Picture, { stage, tools, pointing }: Workspace, signal: AbortSignal): void {
  const { cy } = picture;
  // In Draw and Erase, a finger beside a person may mean the empty space or a link.
  const nodeAt = (event: EventObject): number | undefined =>
    picture.nodeNear(event.renderedPosition, isTouch(event) && stage.mode.peek() === 'pick' ? 'touch' : 'mouse');
  let held = false;
  let [earlier, last]: unknown[] = [];
  cy.on('tapstart', ({ target }: EventObject) => {
    [earlier, last, held] = [last, target, false];
  });
  cy.on('taphold', (event: EventObject) => {
    const node = nodeAt(event);
    held = isTouch(event) && node !== undefined && stage.mode.peek() === 'pick' && stage.shownCrowds.peek() !== null;
    if (held) pointing.pinned.value = node ?? null;
  });
  cy.on('tap', (event: EventObject) => {
    if (held) return;
    const [node, mode] = [nodeAt(event), stage.mode.peek()];
    if (node !== undefined) {
      tools.activate(node);
      return;
    }
    if (mode === 'erase' && event.target.isEdge?.()) {
      tools.unlink([picture.nodeWithId(event.target.data('source')), picture.nodeWithId(event.target.data('target'))]);
    }
    if (mode === 'draw') tools.addPerson(event.position, stage.selection.peek()[0]);
    stage.select([]);
    pointing.clear();
  });
  cy.on('dbltap', 'node', ({ target }: EventObjectNode) => {
    // Cytoscape also calls two quick taps on different nodes a double tap.
    if (earlier === target && ['draw', 'select'].includes(stage.mode.peek()))
      stage.renamed.value = picture.nodeWithId(target.id());
  });
  function point({ type, pointerType, buttons, offsetX, offsetY }: PointerEvent): void {
    const hovers = type === 'pointermove' && pointerType === 'mouse' && buttons === 0;
    pointing.pointed.value = hovers ? (picture.nodeNear({ x: offsetX, y: offsetY }) ?? null) : null;
  }
  for (const type of ['pointermove', 'pointerleave', 'pointerdown'] as const)
    cy.container()?.addEventListener(type, point, { signal });
}

function attachMoves(picture: Picture, { stage, tools }: Workspace): void {
  function moveOf({ target }: EventObjectNode): { nodes: readonly number[]; by: Point } {
    const node = picture.nodeWithId(target.id());
    const [now, before = now] = [target.position(), stage.scene.peek().positions?.[node]];
    const selection = stage.selection.peek();
    return { nodes: selection.includes(node) ? selection : [node], by: { x: now.x - before.x, y: now.y - before.y } };
  }
  picture.cy.on('drag', 'node', (event) => {
    const { nodes, by } = moveOf(event);
    for (const node of nodes) {
      const place = stage.scene.peek().positions?.[node];
      if (place) picture.drag(node, { x: place.x + by.x, y: place.y + by.y });
    }
  });
  picture.cy.on('dragfree', 'node', (event) => {
    const { nodes, by } = moveOf(event);
    tools.move(nodes, by);
  });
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
function attachSweeps(picture: Picture, workspace: Workspace, signal: AbortSignal): void {
  const { cy } = picture;
  const { sweep } = workspace.pointing;
  let start: Omit<Sweep, 'to'> | undefined;
  function end(): void {
    [start, sweep.value] = [undefined, null];
    cy.userPanningEnabled(true);
  }
  cy.on('tapstart', ({ target, renderedPosition }: EventObject) => {
    const onNode = Boolean(target.isNode?.());
    if (workspace.stage.mode.peek() !== (onNode ? 'draw' : 'select')) return;
    start = onNode
      ? { from: target.renderedPosition(), source: picture.nodeWithId(target.id()) }
      : { from: renderedPosition };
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
    signal,
  });
  cy.container()?.addEventListener('touchcancel', end, { signal });
}

/** They last until `signal` aborts and the picture is destroyed. */
export function attachGestures(picture: Picture, workspace: Workspace, signal: AbortSignal): void {
  followContainer(picture, signal);
  attachTaps(picture, workspace, signal);
  attachMoves(picture, workspace);
  attachSweeps(picture, workspace, signal);
}
