import cytoscape, { type Core } from 'cytoscape';
import { boundsOf, typicalGap } from '../../drawing/arrange';
import { bendsFor, linkNear } from '../../drawing/bends';
import { MOST_ALL_COLOURED } from '../../drawing/colouring';
import { contains } from '../../drawing/labels';
import type { Palette } from '../../drawing/palette';
import type { Frame, Scene } from '../../drawing/scene';
import { fontSizeFor, lineWidthFor } from '../../drawing/shapes';
import type { Edge, Point } from '../../model/network';
import { addedLinks } from '../../model/network';
import { cytoscapeStyle } from './cytoscape-style';
import { Elements, type Wanted } from './elements';
import { reachOfName } from './name-labels';

const RESIZE_DELAY_MS = 60;
/** With at most this many people, the picture shrinks to make room for the names at its top and bottom. */
const FEW_PEOPLE = 16;
const MOST_FIT_ZOOM = 1.6;
/** How far from a node a press still hits it, in pixels. */
const SMALLEST_REACH = { touch: 22, mouse: 11 };

export interface PictureStyle {
  readonly palette: Palette;
  /** In pixels. */
  readonly largestDiameter: number;
  readonly smallestFont: number;
}

/** Rounds to a power of 1.2, so that a small change of zoom or size does not restyle every link. */
const stepped = (length: number): number => 1.2 ** Math.round(Math.log(length) / Math.log(1.2));

/** Keeps a Cytoscape instance showing a scene's links, and knows where its people are on screen. */
export class Picture {
  readonly cy: Core;
  /** Of a node on screen, in pixels. It has a maximum, so zooming in moves the nodes apart. */
  diameter = 0;
  /** What has changed the view since the last fit. */
  changedBy: 'nothing' | 'editing' | 'panning' = 'nothing';
  readonly #elements: Elements;
  #scene: Scene | undefined;
  #pictureStyle: PictureStyle;
  /** By node. With stable ids, erasing one person does not change everybody else's elements. */
  #personIds: readonly string[] | undefined;
  #gap = Infinity;
  /** By link, in the plane. */
  #bends: readonly number[] = [];
  readonly #dragged = new Map<number, Point>();
  /**
   * As of the last `resize`. Cytoscape measures lazily, which may be halfway through a render, when the page has for a
   * moment a layout that no ResizeObserver will report.
   */
  #size: { readonly width: number; readonly height: number };
  #resizeTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, pictureStyle: PictureStyle) {
    this.#pictureStyle = pictureStyle;
    const style = cytoscapeStyle(pictureStyle.palette);
    this.cy = cytoscape({
      container,
      style,
      minZoom: 0.005,
      maxZoom: 8,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.#size = { width: this.cy.width(), height: this.cy.height() };
    this.#elements = new Elements(this.cy);
    this.cy.on('dragpan scrollzoom pinchzoom', () => {
      this.changedBy = 'panning';
    });
    this.cy.on('scrollzoom pinchzoom', () => {
      clearTimeout(this.#resizeTimer);
      this.#resizeTimer = setTimeout(() => this.#arrange(), RESIZE_DELAY_MS);
    });
  }

  /** With `reframe`, it fits the scene to the screen. */
  show(scene: Scene, personIds: readonly string[] | undefined, pictureStyle: PictureStyle, reframe: boolean): void {
    const [last, earlierStyle] = [this.#scene, this.#pictureStyle];
    [this.#scene, this.#pictureStyle] = [scene, pictureStyle];
    if (pictureStyle.palette !== earlierStyle.palette) this.cy.style(cytoscapeStyle(pictureStyle.palette));
    const relinked =
      last?.network.edges !== scene.network.edges || last.added !== scene.added || personIds !== this.#personIds;
    this.#personIds = personIds;
    const moved = last?.positions !== scene.positions;
    if (moved) {
      this.#dragged.clear();
      this.#gap = typicalGap(scene.positions ?? []);
      if (this.changedBy === 'nothing') this.changedBy = 'editing';
    }
    const newcomers = moved ? this.#points().slice(last?.positions?.length ?? 0) : [];
    const resized = pictureStyle.largestDiameter !== earlierStyle.largestDiameter;
    if (reframe || resized || !newcomers.every((point) => this.shows(point, this.diameter / 2))) this.fit();
    else if (moved || relinked) this.#arrange();
  }

  /** Fits the scene again, unless the user has panned it, or has edited it and everybody is still visible. */
  resize(): void {
    this.cy.resize();
    this.#size = { width: this.cy.width(), height: this.cy.height() };
    const hidden = (): boolean => this.#points().some((point) => !this.shows(point, this.diameter));
    if (this.changedBy === 'nothing' || (this.changedBy === 'editing' && hidden())) this.fit();
  }

  fit(): void {
    const positions = this.#scene?.positions ?? [];
    const { width, height } = this.#size;
    if (width === 0 || height === 0) return;
    this.changedBy = 'nothing';
    const { left, right, top, bottom } = boundsOf(positions.length > 0 ? positions : [{ x: 0, y: 0 }]);
    const { largestDiameter } = this.#pictureStyle;
    const beside = Math.min(1.4 * largestDiameter, width / 16);
    const above = Math.min(1.4 * largestDiameter, height / (positions.length > FEW_PEOPLE ? 9 : 7.5));
    const largestZoom = (MOST_FIT_ZOOM * largestDiameter) / 32;
    const zoomLeaving = (margin: number, side = 1.1 * beside): number =>
      Math.min(largestZoom, (width - 2 * side) / (right - left), (height - 2 * margin) / (bottom - top));
    const diameter = this.#diameterAt(zoomLeaving(above));
    const forName = positions.length > FEW_PEOPLE ? 0 : reachOfName(diameter, this.#fontSizeAt(diameter));
    // A narrow picture, such as one of two, still needs room for a whole person and their ring.
    const side = Math.max(1.1 * beside, Math.min(0.85 * diameter, width / 4));
    const zoom = zoomLeaving(Math.max(above, Math.min(forName, height / 4)), side);
    this.cy.viewport({
      zoom,
      pan: { x: (width - zoom * (left + right)) / 2, y: (height - zoom * (top + bottom)) / 2 },
    });
    this.#arrange();
  }

  /** Where everything is on screen now, in mid-drag too. */
  frame(): Frame {
    const { diameter } = this;
    const zoom = this.cy.zoom();
    return {
      ...this.#size,
      points: this.#points(),
      diameter,
      bends: this.#bends.map((bend) => bend * zoom),
      fontSize: this.#fontSizeAt(diameter),
    };
  }

  /** Shows a node at a place in the plane, until the next scene says where it is. */
  drag(node: number, place: Point): void {
    this.#dragged.set(node, place);
    this.cy.getElementById(this.#idOf(node)).position({ ...place });
  }

  toPlane({ x, y }: Point): Point {
    return { x: (x - this.cy.pan().x) / this.cy.zoom(), y: (y - this.cy.pan().y) / this.cy.zoom() };
  }

  shows(onScreen: Point, margin = 0): boolean {
    return contains(
      { left: margin, top: margin, right: this.#size.width - margin, bottom: this.#size.height - margin },
      onScreen,
    );
  }

  /** The target is wider than the node's outline, so that a finger can hit a small node. */
  nodeNear(onScreen: Point, by: keyof typeof SMALLEST_REACH = 'mouse'): number | undefined {
    const gaps = this.#points().map(({ x, y }) => Math.hypot(x - onScreen.x, y - onScreen.y));
    const least = Math.min(...gaps);
    return least <= Math.max(SMALLEST_REACH[by], 0.75 * this.diameter) ? gaps.indexOf(least) : undefined;
  }

  linkNear(onScreen: Point): Edge | undefined {
    const { points, bends } = this.frame();
    return linkNear(points, this.#scene?.network.edges ?? [], bends, onScreen, SMALLEST_REACH.mouse);
  }

  bringIntoView(node: number): void {
    const point = this.#points()[node];
    if (!point || this.shows(point, this.diameter / 2)) return;
    this.cy.panBy({ x: this.#size.width / 2 - point.x, y: this.#size.height / 2 - point.y });
  }

  destroy(): void {
    clearTimeout(this.#resizeTimer);
    this.#elements.stop();
    this.cy.destroy();
  }

  #points(): Point[] {
    const [zoom, pan] = [this.cy.zoom(), this.cy.pan()];
    return (this.#scene?.positions ?? []).map((point, node) => {
      const { x, y } = this.#dragged.get(node) ?? point;
      return { x: x * zoom + pan.x, y: y * zoom + pan.y };
    });
  }

  /** Never a name: names repeat in some scenes, and are empty in others. */
  #idOf(node: number): string {
    return this.#personIds?.[node] ?? `node${node}`;
  }

  #diameterAt(zoom: number): number {
    return Math.round(Math.max(7, Math.min(this.#pictureStyle.largestDiameter, 0.56 * this.#gap * zoom)));
  }

  #fontSizeAt(diameter: number): number {
    return Math.max(this.#pictureStyle.smallestFont, fontSizeFor(diameter));
  }

  /** Works out the sizes and bends for this zoom, and updates Cytoscape's elements. */
  #arrange(): void {
    if (!this.#scene) return;
    const { network, positions } = this.#scene;
    const zoom = this.cy.zoom();
    this.diameter = this.#diameterAt(zoom);
    const [added, edges] = [addedLinks(this.#scene), positions ? network.edges : []];
    this.#bends = bendsFor(this.#points(), edges, this.diameter, added).map((bend) => bend / zoom);
    const [line, isAdded] = [stepped(lineWidthFor(this.diameter) / zoom), new Set(added)];
    this.#elements.sync([
      ...(positions ?? []).map((position, node): Wanted => ({ id: this.#idOf(node), position })),
      ...edges.map(([first, second], link): Wanted => {
        const [source, target] = [this.#idOf(first), this.#idOf(second)];
        const marks = {
          bend: this.#bends[link] ?? 0,
          added: isAdded.has(link),
          faint: network.names.length > MOST_ALL_COLOURED,
        };
        return { id: `${source}-${target}`, source, target, size: marks.added ? 2 * line : line, ...marks };
      }),
    ]);
    this.cy.emit('arranged');
  }
}
