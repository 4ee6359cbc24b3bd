// Mouse, pen and touch on the canvas. Cytoscape reports all three as taps and drags.
import type { EventObject } from 'cytoscape';
import { boundsOf } from '../../drawing/arrange';
import { contains } from '../../drawing/labels';
import type { Point } from '../../model/network';
import type { DragGesture } from '../../state/hover-state';
import type { Tools } from '../../state/tools';
import type { Workspace } from '../../state/workspace';
import type { OnDrawn } from '../context';
import type { Picture } from './picture';

/** In pixels. A shorter drag is a click that slipped. */
const SHORTEST_DRAG = 12;
/** In pixels. A press this near to a name still hits it. */
const NAME_MARGIN = 4;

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

/** The person whose name the overlay shows at this point. */
function nodeNamedAt({ cy }: Picture, point: Point): number | undefined {
  for (const name of cy.container()?.parentElement?.querySelectorAll<SVGTextElement>('.name') ?? []) {
    const { x, y, width, height } = name.getBBox();
    const [left, top] = [x - NAME_MARGIN, y - NAME_MARGIN];
    if (contains({ left, top, right: x + width + NAME_MARGIN, bottom: y + height + NAME_MARGIN }, point))
      return Number(name.getAttribute('data-node'));
  }
  return undefined;
}

function attachTaps(picture: Picture, { graphView, tools, hover }: Workspace, signal: AbortSignal): void {
  const { cy } = picture;
  function nodeAt(event: EventObject): number | undefined {
    const [point, mode] = [event.renderedPosition, graphView.mode.peek()];
    const hit = picture.nodeNear(point);
    // In Draw and Erase, a press beside a person may mean the empty space or a link.
    if (hit !== undefined || mode === 'draw' || mode === 'erase') return hit;
    const isFinger = isTouch(event) && mode === 'pick';
    return nodeNamedAt(picture, point) ?? (isFinger ? picture.nodeNear(point, 'touch') : undefined);
  }
  let held = false;
  let [earlier, last]: (number | undefined)[] = [];
  cy.on('tapstart', (event: EventObject) => {
    [earlier, last, held] = [last, nodeAt(event), false];
  });
  cy.on('taphold', (event: EventObject) => {
    const node = nodeAt(event);
    held =
      isTouch(event) && node !== undefined && graphView.mode.peek() === 'pick' && graphView.shownCrowds.peek() !== null;
    if (held) hover.pinned.value = node ?? null;
  });
  cy.on('tap', (event: EventObject) => {
    if (held) return;
    const [node, mode] = [nodeAt(event), graphView.mode.peek()];
    if (node !== undefined) {
      tools.activate(node);
      return;
    }
    const link = mode === 'erase' ? picture.linkNear(event.renderedPosition) : undefined;
    if (link) tools.unlink(link);
    if (mode === 'draw') tools.addPerson(event.position, graphView.selection.peek()[0]);
    graphView.select([]);
    hover.clear();
  });
  cy.on('dbltap', () => {
    // Cytoscape also calls two quick taps on different nodes a double tap.
    if (last !== undefined && earlier === last && ['draw', 'select'].includes(graphView.mode.peek()))
      graphView.renamed.value = last;
  });
  function point({ type, pointerType, buttons, offsetX, offsetY }: PointerEvent): void {
    const hovers = type === 'pointermove' && pointerType === 'mouse' && buttons === 0;
    hover.pointed.value = hovers ? (picture.nodeNear({ x: offsetX, y: offsetY }) ?? null) : null;
  }
  for (const type of ['pointermove', 'pointerleave', 'pointerdown'] as const)
    cy.container()?.addEventListener(type, point, { signal });
}

interface DragOptions {
  /** A projected picture is panned only after it was zoomed, so that a stray drag cannot push it off the screen. */
  readonly projected: boolean;
  readonly onDrawn: () => OnDrawn | undefined;
}

function finishDrag(
  picture: Picture,
  workspace: Workspace,
  { from, to, source }: DragGesture,
  onDrawn: OnDrawn | undefined,
): void {
  const { graphView, tools } = workspace;
  if (source === undefined) {
    const box = boundsOf([from, to]);
    tools.select(picture.frame().points.flatMap((point, node) => (contains(box, point) ? node : [])));
    return;
  }
  const target = picture.nodeNear(to);
  graphView.select([]);
  if (target === undefined ? !picture.shows(to) : target === source) return;
  const place = picture.toPlane(to);
  const edit = (using: Tools): void => {
    if (target === undefined) using.addPerson(place, source);
    else using.link([source, target]);
  };
  if (graphView.editable.peek()) edit(tools);
  else onDrawn?.(workspace, edit);
}

/** In Draw a drag from a person makes a link, and elsewhere it moves them. In Select one from empty space makes a box. */
function attachDrags(
  picture: Picture,
  workspace: Workspace,
  signal: AbortSignal,
  { projected, onDrawn }: DragOptions,
): void {
  const { cy } = picture;
  const { graphView, tools, hover } = workspace;
  let drag: (DragGesture & { begun: boolean; moved: readonly number[] }) | undefined;
  const offsetOf = ({ from, to }: DragGesture): Point => ({
    x: (to.x - from.x) / cy.zoom(),
    y: (to.y - from.y) / cy.zoom(),
  });

  function end(): void {
    const ended = drag;
    [drag, hover.dragGesture.value] = [undefined, null];
    cy.userPanningEnabled(true);
    if (ended?.begun && ended.moved.length > 0) tools.move(ended.moved, offsetOf(ended));
  }
  cy.on('tapstart', ({ renderedPosition: from }: EventObject) => {
    const [source, mode, selection] = [picture.nodeNear(from), graphView.mode.peek(), graphView.selection.peek()];
    const isEditable = graphView.editable.peek();
    if (projected && picture.changedBy !== 'panning') cy.userPanningEnabled(false);
    if (source === undefined ? mode !== 'select' : !isEditable && !onDrawn()) return;
    const moved =
      source === undefined || mode === 'draw' || !isEditable ? [] : selection.includes(source) ? selection : [source];
    drag = { from, to: from, source, moved, begun: false };
    cy.userPanningEnabled(false);
  });
  cy.on('tapdrag', ({ renderedPosition: to }: EventObject) => {
    if (!drag || !to) return;
    drag = { ...drag, to, begun: drag.begun || Math.hypot(to.x - drag.from.x, to.y - drag.from.y) > SHORTEST_DRAG };
    if (!drag.begun) return;
    if (drag.moved.length === 0) hover.dragGesture.value = drag;
    const by = offsetOf(drag);
    for (const node of drag.moved) {
      const place = graphView.scene.peek().positions?.[node];
      if (place) picture.drag(node, { x: place.x + by.x, y: place.y + by.y });
    }
  });
  cy.on('tapend', () => {
    const dragged = hover.dragGesture.peek();
    end();
    if (dragged) finishDrag(picture, workspace, dragged, onDrawn());
  });
  // Without this, the browser scrolls the page when a finger draws a link.
  cy.container()?.addEventListener('touchmove', (event) => event.cancelable && event.preventDefault(), {
    signal,
    passive: false,
  });
  cy.container()?.addEventListener('touchstart', ({ touches }) => touches.length > 1 && end(), {
    capture: true,
    passive: true,
    signal,
  });
  cy.container()?.addEventListener('touchcancel', end, { signal });
  // Cytoscape does not report a release outside the picture.
  addEventListener('mouseup', () => setTimeout(end), { signal });
}

/** The gestures work until `signal` aborts and the picture is destroyed. */
export function attachGestures(
  picture: Picture,
  workspace: Workspace,
  signal: AbortSignal,
  options: DragOptions,
): void {
  followContainer(picture, signal);
  attachTaps(picture, workspace, signal);
  attachDrags(picture, workspace, signal, options);
}
