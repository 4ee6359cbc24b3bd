import type { Point } from '../model/network';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface LabelRequest extends Point {
  readonly node: number;
  readonly text: string;
  readonly width: number;
  /** The radius of the node, including its rings. */
  readonly radius: number;
  /** Shown even if it must cover other nodes. */
  readonly urgent: boolean;
}

/** The point is the middle of the text. */
export interface PlacedLabel extends Point {
  readonly node: number;
  readonly text: string;
  /** A short line to the node, where the label could be taken for somebody else's. */
  readonly leader?: readonly [from: Point, to: Point] | undefined;
}

const CELL = 48;
/** Tasks on networks this small refer to people by name, so a label is moved further away rather than left out. */
const FEW_PEOPLE = 16;
/** How much farther than beside its node a label may stand, in heights of a line. */
const STEPS_OUT = { usual: [0, 0.7], amongFew: [0, 0.7, 1.6, 2.6, 3.8, 5.2] };
/** Below, above, right, left, then the corners. */
const DIRECTIONS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
] as const;

class Occupied {
  readonly #cells = new Map<number, Box[]>();

  *#keys(box: Box): Generator<number> {
    for (let x = Math.floor(box.left / CELL); x <= box.right / CELL; x++) {
      for (let y = Math.floor(box.top / CELL); y <= box.bottom / CELL; y++) yield x * 4096 + y;
    }
  }

  add(box: Box): void {
    for (const key of this.#keys(box)) {
      const boxes = this.#cells.get(key);
      if (boxes) boxes.push(box);
      else this.#cells.set(key, [box]);
    }
  }

  /** Boxes that hold the point `except` do not count. */
  hits(box: Box, except?: Point): number {
    const overlaps = (other: Box): boolean =>
      box.left < other.right &&
      other.left < box.right &&
      box.top < other.bottom &&
      other.top < box.bottom &&
      !(except && contains(other, except));
    let count = 0;
    for (const key of this.#keys(box)) count += this.#cells.get(key)?.filter(overlaps).length ?? 0;
    return count;
  }
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

interface Place extends Point {
  readonly box: Box;
  readonly isCorner: boolean;
  /** 0 beside the node. */
  readonly step: number;
}

function placesAround({ x, y, width, radius }: LabelRequest, height: number, stepsOut: readonly number[]): Place[] {
  return stepsOut.flatMap((farther, step) =>
    DIRECTIONS.map(([across, down]) => {
      const isCorner = across !== 0 && down !== 0;
      const reach = (isCorner ? 0.75 : 1) * (radius + farther * height);
      const centre = { x: x + across * (reach + width / 2 + 2), y: y + down * (reach + height / 2) };
      return { ...centre, isCorner, step, box: boxAround(centre, width + 2, 0.8 * height) };
    }),
  );
}

/** From the node's rim to the nearest point of the box. */
function leaderTo(node: LabelRequest, box: Box): [Point, Point] {
  const to = { x: Math.max(box.left, Math.min(box.right, node.x)), y: Math.max(box.top, Math.min(box.bottom, node.y)) };
  const share = (0.78 * node.radius) / (Math.hypot(to.x - node.x, to.y - node.y) || 1);
  return [{ x: node.x + share * (to.x - node.x), y: node.y + share * (to.y - node.y) }, to];
}

/**
 * Gives each label, in order, a place round its node that is inside the frame, covers no label or node, and covers
 * few of the points `onLinks`. A label with no such place is left out: zooming in or pointing at the node shows
 * it. All in screen pixels.
 */
export function placeLabels(
  requests: readonly LabelRequest[],
  height: number,
  frame: Box,
  onLinks: readonly Point[],
): PlacedLabel[] {
  const inside = (box: Box): boolean =>
    box.left >= frame.left && box.right <= frame.right && box.top >= frame.top && box.bottom <= frame.bottom;
  const visible = requests.filter((request) => contains(frame, request));
  const [nodes, labels, links] = [new Occupied(), new Occupied(), new Occupied()];
  for (const point of onLinks) links.add(boxAround(point, 0, 0));
  for (const request of visible) nodes.add(boxAround(request, 1.6 * request.radius, 1.6 * request.radius));
  const placed: PlacedLabel[] = [];
  const areFew = visible.length <= FEW_PEOPLE;
  const stepsOut = areFew ? STEPS_OUT.amongFew : STEPS_OUT.usual;
  for (const request of visible.filter(({ text }) => text !== '')) {
    const places = placesAround(request, height, stepsOut).filter(({ box }) => inside(box) && !labels.hits(box));
    const free = places
      .filter(({ box }) => !nodes.hits(box))
      .map((place) => {
        const doubtful = nodes.hits(boxAround(place, request.width + height, 2 * height), request) > 0;
        const led = place.step > 0 || doubtful;
        return {
          ...place,
          led,
          cost:
            10 * Number(led) +
            8 * place.step ** 2 +
            // Two names on top of each other read as one.
            6 * Number(labels.hits(boxAround(place, request.width, 2 * height)) > 0) +
            4 * Number(place.isCorner) +
            // In a small network every link matters, so a leader line is better than a label that hides a link.
            (areFew ? 2.5 : 1) * Math.min(8, links.hits(place.box)),
        };
      })
      .sort((a, b) => a.cost - b.cost);
    const place = free[0] ?? (request.urgent && places[0] ? { ...places[0], led: true } : undefined);
    if (!place) continue;
    labels.add(boxAround(place, request.width + 0.6 * height, 0.9 * height));
    placed.push({
      node: request.node,
      text: request.text,
      x: place.x,
      y: place.y,
      leader: place.led ? leaderTo(request, place.box) : undefined,
    });
  }
  return placed;
}
