// Geometry for layouts and drawing. The engine decides which nodes form a group.
import { EDGE_LENGTH } from '../model/document';
import type { Point } from '../model/network';
import type { Box } from './labels';

const SPACING = 0.7 * EDGE_LENGTH;
const TURN = 2 * Math.PI;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const ORIGIN: Point = { x: 0, y: 0 };

function polar(centre: Point, radius: number, angle: number): Point {
  return { x: Math.round(centre.x + radius * Math.cos(angle)), y: Math.round(centre.y + radius * Math.sin(angle)) };
}

/** Keeping the order in which nodes lie round a centre keeps neighbours near each other. */
function clockwise(nodes: readonly number[], positions: readonly Point[], centre: Point): [number, number][] {
  const angleOf = (point: Point): number => Math.atan2(point.y - centre.y, point.x - centre.x);
  return nodes.map((node): [number, number] => [node, angleOf(positions[node] ?? centre)]).sort((a, b) => a[1] - b[1]);
}

function placeOnRing(around: readonly [number, number][], radius: number, result: Point[]): void {
  const step = TURN / around.length;
  const offset = around.reduce((sum, [, angle], index) => sum + angle - index * step, 0) / around.length;
  for (const [index, [node]] of around.entries()) result[node] = polar(ORIGIN, radius, offset + index * step);
}

export function circle(positions: readonly Point[]): Point[] {
  const count = positions.length;
  const centre = centreOf(positions);
  const result = [...positions];
  placeOnRing(
    clockwise([...positions.keys()], positions, centre),
    Math.max(EDGE_LENGTH, (count * SPACING) / TURN),
    result,
  );
  return result;
}

/** `levels` are the other nodes, grouped by their distance from `centre`, nearest first. */
export function rings(positions: readonly Point[], centre: number, levels: readonly (readonly number[])[]): Point[] {
  const result = positions.map(() => ORIGIN);
  const gap = Math.max(EDGE_LENGTH, ...levels.map((nodes, level) => (nodes.length * SPACING) / TURN / (level + 1)));
  for (const [level, nodes] of levels.entries()) {
    placeOnRing(clockwise(nodes, positions, positions[centre] ?? ORIGIN), gap * (level + 1), result);
  }
  return result;
}

/** Packs each group into a disc, along a spiral, and puts the discs in rows. */
export function clusters(nodeCount: number, groups: readonly (readonly number[])[]): Point[] {
  const result = Array.from({ length: nodeCount }, () => ORIGIN);
  const spiral = (index: number): number => 0.62 * SPACING * Math.sqrt(index);
  const widths = groups.map((nodes) => 2 * spiral(nodes.length - 1) + 1.5 * SPACING);
  const rowWidth = Math.sqrt(1.9 * widths.reduce((area, width) => area + width * width, 0));
  let [left, top, rowHeight] = [0, 0, 0];
  for (const [group, nodes] of groups.entries()) {
    const width = widths[group] ?? 0;
    if (left > 0 && left + width > rowWidth) [left, top, rowHeight] = [0, top + rowHeight, 0];
    const centre = { x: left + width / 2, y: top + width / 2 };
    for (const [index, node] of nodes.entries()) {
      result[node] = polar(centre, nodes.length === 1 ? 0 : spiral(index + 0.5), index * GOLDEN_ANGLE);
    }
    left += width;
    rowHeight = Math.max(rowHeight, width);
  }
  return result;
}

/** The nearest place to `near`, on a spiral, that keeps its distance from all `taken`. */
export function freePlace(taken: readonly Point[], near: Point): Point {
  for (let step = 0; ; step++) {
    const place = polar(near, 0.3 * SPACING * Math.sqrt(step), step * GOLDEN_ANGLE);
    if (taken.every(({ x, y }) => Math.hypot(x - place.x, y - place.y) >= SPACING)) return place;
  }
}

/** `count` places evenly round a circle, clockwise from the top. */
export function polygon(count: number, radius: number, centre = ORIGIN): Point[] {
  return Array.from({ length: count }, (_, index) => polar(centre, radius, TURN * (index / count - 0.25)));
}

export function boundsOf(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

export function centreOf(points: readonly Point[]): Point {
  return points.reduce((sum, { x, y }) => ({ x: sum.x + x / points.length, y: sum.y + y / points.length }), ORIGIN);
}

/** The node that an arrow key leads to: near, and not far off the arrow's direction. */
export function nextInDirection(positions: readonly Point[], from: number, direction: Point): number | undefined {
  const start = positions[from] ?? ORIGIN;
  let best: { node: number; cost: number } | undefined;
  for (const [node, { x, y }] of positions.entries()) {
    const along = (x - start.x) * direction.x + (y - start.y) * direction.y;
    const cost = along + 2 * Math.abs((x - start.x) * direction.y - (y - start.y) * direction.x);
    if (along > 0 && cost < (best?.cost ?? Infinity)) best = { node, cost };
  }
  return best?.node;
}

/** The lower quartile of the distances from a node to the nearest other node, estimated from a sample. */
export function typicalGap(positions: readonly Point[]): number {
  const stride = Math.ceil(positions.length / 200);
  const squares = positions
    .filter((_, node) => node % stride === 0)
    .map((point) =>
      positions.reduce(
        (least, other) =>
          other === point ? least : Math.min(least, (point.x - other.x) ** 2 + (point.y - other.y) ** 2),
        Infinity,
      ),
    );
  return Math.sqrt(squares.sort((a, b) => a - b)[Math.floor(squares.length / 4)] ?? Infinity);
}
