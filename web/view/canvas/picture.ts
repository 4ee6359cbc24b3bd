import cytoscape, { type Core, type ElementDefinition, type NodeSingular } from 'cytoscape';
import { boundsOf } from '../../model/arrange';
import { contains } from '../../model/labels';
import type { Point } from '../../model/network';
import { LIGHT, type Palette } from '../../model/palette';
import type { Frame, Scene } from '../../model/scene';
import { cytoscapeStyle } from './cytoscape-style';

const RESTYLE_DELAY_MS = 60;
const MOST_FIT_ZOOM = 1.6;

/** In pixels. */
const SMALLEST_TARGET_RADIUS = 11;

function elementsOf({ network, firstNewEdge = Infinity }: Scene, positions: readonly Point[]): ElementDefinition[] {
  // Ids are numbers, so that no name can mean anything to Cytoscape.
  return [
    ...positions.map((point, node) => ({ data: { id: String(node) }, position: { ...point } })),
    ...network.edges.map(([first, second], edge) => ({
      data: { id: `e${edge}`, source: String(first), target: String(second), added: edge >= firstNewEdge },
    })),
  ];
}

/** How close the closer nodes are to their nearest neighbour in the plane. */
function typicalGap(positions: readonly Point[]): number {
  const stride = Math.ceil(positions.length / 200);
  const gaps = positions
    .filter((_, node) => node % stride === 0)
    .map((point) =>
      positions.reduce(
        (gap, other) => (other === point ? gap : Math.min(gap, Math.hypot(point.x - other.x, point.y - other.y))),
        Infinity,
      ),
    );
  return gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 4)] ?? Infinity;
}

/** Keeps a Cytoscape instance showing a scene, changing only what differs. */
export class Picture {
  readonly cy: Core;
  /** Of a node on screen, in pixels. */
  diameter = 0;
  #nodes: NodeSingular[] = [];
  #scene: Scene | undefined;
  #palette = LIGHT;
  #largest = 0;
  #gap = Infinity;
  #styled = '';
  /** Since the last fit. */
  #changedBy: 'nothing' | 'editing' | 'panning' = 'nothing';
  #restyleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement) {
    this.cy = cytoscape({ container, minZoom: 0.005, maxZoom: 8, autounselectify: true, boxSelectionEnabled: false });
    this.cy.on('dragpan scrollzoom pinchzoom', () => {
      this.#changedBy = 'panning';
    });
    this.cy.on('zoom', () => {
      clearTimeout(this.#restyleTimer);
      this.#restyleTimer = setTimeout(() => this.#restyle(), RESTYLE_DELAY_MS);
    });
  }

  show(scene: Scene): void {
    const positions = scene.positions ?? [];
    const last = this.#scene;
    const rebuilt =
      last?.network.edges !== scene.network.edges ||
      last.firstNewEdge !== scene.firstNewEdge ||
      this.#nodes.length !== positions.length;
    this.#scene = scene;
    this.cy.batch(() => {
      if (rebuilt) {
        this.cy.elements().remove();
        if (scene.positions) this.cy.add(elementsOf(scene, positions));
        this.#nodes = positions.map((_, node) => this.cy.getElementById(String(node)));
      }
      for (const [index, node] of this.#nodes.entries()) {
        const [point, look, old] = [positions[index], scene.looks[index], rebuilt ? undefined : last?.looks[index]];
        if (point && !rebuilt && last?.positions !== positions) node.position({ ...point });
        if (look && (look.role !== old?.role || look.colour !== old.colour || look.badge !== old.badge)) {
          node.data({ role: look.role, colour: look.colour ?? '', badge: look.badge ?? '' });
        }
      }
    });
    if (last?.positions === scene.positions) return;
    this.#gap = typicalGap(positions);
    if (this.#changedBy === 'nothing') this.#changedBy = 'editing';
    const newcomers = this.frame().points.slice(last?.positions?.length ?? 0);
    if (!newcomers.every((point) => this.shows(point, this.diameter / 2))) this.fit();
  }

  /** A picture that is being drawn or panned stays where it is, as long as that hides nothing new. */
  resize(): void {
    this.cy.resize();
    const hidden = (): boolean => this.frame().points.some((point) => !this.shows(point, this.diameter));
    if (this.#changedBy === 'nothing' || (this.#changedBy === 'editing' && hidden())) this.fit();
  }

  dress(palette: Palette, largestDiameter: number): void {
    this.#palette = palette;
    this.#largest = largestDiameter;
    this.#restyle();
  }

  fit(): void {
    const positions = this.#scene?.positions ?? [];
    const [width, height] = [this.cy.width(), this.cy.height()];
    if (width === 0 || height === 0) return;
    this.#changedBy = 'nothing';
    const { left, right, top, bottom } = boundsOf(positions.length > 0 ? positions : [{ x: 0, y: 0 }]);
    const margin = Math.min(1.5 * this.#largest, width / 12, height / 9);
    const largestZoom = (MOST_FIT_ZOOM * this.#largest) / 32;
    const zoom = Math.min(largestZoom, (width - 2.4 * margin) / (right - left), (height - 2 * margin) / (bottom - top));
    this.cy.viewport({
      zoom,
      pan: { x: (width - zoom * (left + right)) / 2, y: (height - zoom * (top + bottom)) / 2 },
    });
    this.#restyle();
  }

  /** Where each node is on screen now, in mid-drag too. */
  frame(): Frame {
    const [zoom, pan] = [this.cy.zoom(), this.cy.pan()];
    const points = this.#nodes.map((node) => ({
      x: node.position().x * zoom + pan.x,
      y: node.position().y * zoom + pan.y,
    }));
    return { width: this.cy.width(), height: this.cy.height(), points, diameter: this.diameter };
  }

  toPlane({ x, y }: Point): Point {
    return { x: (x - this.cy.pan().x) / this.cy.zoom(), y: (y - this.cy.pan().y) / this.cy.zoom() };
  }

  shows(onScreen: Point, margin = 0): boolean {
    return contains(
      { left: margin, top: margin, right: this.cy.width() - margin, bottom: this.cy.height() - margin },
      onScreen,
    );
  }

  nodeNear(onScreen: Point): number | undefined {
    const gaps = this.frame().points.map(({ x, y }) => Math.hypot(x - onScreen.x, y - onScreen.y));
    const least = Math.min(...gaps);
    return least <= Math.max(SMALLEST_TARGET_RADIUS, 0.75 * this.diameter) ? gaps.indexOf(least) : undefined;
  }

  bringIntoView(node: number): void {
    const element = this.#nodes[node];
    if (element && !this.shows(element.renderedPosition(), this.diameter / 2)) this.cy.center(element);
  }

  destroy(): void {
    clearTimeout(this.#restyleTimer);
    this.cy.destroy();
  }

  #restyle(): void {
    const zoom = this.cy.zoom();
    this.diameter = Math.round(Math.max(6, Math.min(this.#largest, 0.52 * this.#gap * zoom)));
    const key = `${this.#palette.background} ${this.diameter} ${zoom}`;
    if (key === this.#styled) return;
    this.#styled = key;
    this.cy.style(cytoscapeStyle(this.#palette, this.diameter, zoom));
    this.cy.emit('restyled');
  }
}
