// A scene as plain shapes, for exports, thumbnails and worksheets. It follows the canvas's style.
import { boundsOf } from './arrange';
import type { Box, PlacedLabel } from './labels';
import type { Point } from './network';
import { BADGE_INK, type Palette } from './palette';
import { type Frame, fontSizeFor, MARK_RADIUS, type NodeLook, type Scene } from './scene';

/** Under this diameter, in pixels, a badge cannot be read. */
export const SMALLEST_BADGED = 15;

export interface Pen {
  readonly stroke: string;
  readonly width: number;
  readonly dashed?: boolean;
  readonly fill?: string;
}

export type Shape =
  | ({ readonly kind: 'path'; readonly points: readonly Point[] } & Pen)
  | ({ readonly kind: 'circle'; readonly at: Point; readonly radius: number } & Pen)
  | {
      readonly kind: 'text';
      readonly at: Point;
      readonly text: string;
      readonly size: number;
      readonly colour: string;
      readonly isName: boolean;
    };

export interface Drawing {
  readonly box: Box;
  readonly background: string;
  readonly shapes: readonly Shape[];
}

export function lineWidthFor(diameter: number): number {
  return Math.max(0.6, diameter / 18);
}

/** The positions scaled to fill a surface. */
export function fitted(
  positions: readonly Point[],
  width: number,
  height: number,
  diameter: number,
  margin = diameter,
): Frame {
  const { left, right, top, bottom } = boundsOf(positions);
  const scale = Math.min((width - 2 * margin) / (right - left || 1), (height - 2 * margin) / (bottom - top || 1));
  const points = positions.map(({ x, y }) => ({
    x: width / 2 + scale * (x - (left + right) / 2),
    y: height / 2 + scale * (y - (top + bottom) / 2),
  }));
  return { width, height, points, diameter };
}

function square({ x, y }: Point, radius: number, turn: number): Point[] {
  return [0, 1, 2, 3].map((corner) => {
    const angle = ((corner + turn) * Math.PI) / 2;
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
}

function nodeShapes(at: Point, { role, colour, badge }: NodeLook, diameter: number, palette: Palette): Shape[] {
  const [line, fill, radius] = [lineWidthFor(diameter), colour ?? palette.node, diameter / 2];
  const disc: Shape = { kind: 'circle', at, radius, fill, stroke: palette.outline, width: 0.6 * line };
  const bodies: Record<NodeLook['role'], Shape[]> = {
    plain: [disc],
    exposed: [disc, { kind: 'circle', at, radius: radius + 2.4 * line, stroke: palette.exposed, width: 1.8 * line }],
    attacker: [
      {
        kind: 'path',
        points: square(at, Math.max(7, 1.35 * radius), 0),
        fill: palette.ink,
        stroke: palette.background,
        width: 0.6 * line,
      },
    ],
    victim: [
      { kind: 'path', points: square(at, Math.SQRT2 * radius, 0.5), fill, stroke: palette.accent, width: 2.2 * line },
    ],
  };
  if (!badge || diameter < SMALLEST_BADGED) return bodies[role];
  const ink = role === 'attacker' ? palette.background : BADGE_INK;
  return [...bodies[role], { kind: 'text', at, text: badge, size: 0.52 * diameter, colour: ink, isName: false }];
}

export function drawScene(scene: Scene, frame: Frame, labels: readonly PlacedLabel[], palette: Palette): Drawing {
  const { points, diameter } = frame;
  const line = lineWidthFor(diameter);
  const placesOf = (nodes: readonly number[]): Point[] => nodes.flatMap((node) => points[node] ?? []);
  const highlight: Pen = { stroke: palette.accent, width: 2 * line, dashed: true };
  const shapes: Shape[] = [
    ...scene.network.edges.map(
      (edge, index): Shape => ({
        kind: 'path',
        points: placesOf(edge),
        ...(index >= (scene.firstNewEdge ?? Infinity) ? highlight : { stroke: palette.edge, width: line }),
      }),
    ),
    ...points.flatMap((at, node) => nodeShapes(at, scene.looks[node] ?? { role: 'plain' }, diameter, palette)),
    ...placesOf(scene.marked ?? []).map(
      (at): Shape => ({ kind: 'circle', at, radius: MARK_RADIUS * diameter, ...highlight, width: 1.4 * line }),
    ),
    ...labels.map(({ node, text, x, y }): Shape => {
      const colour = scene.looks[node]?.role === 'exposed' ? palette.exposed : palette.ink;
      return { kind: 'text', at: { x, y }, text, size: fontSizeFor(frame), colour, isName: true };
    }),
  ];
  return { box: { left: 0, top: 0, right: frame.width, bottom: frame.height }, background: palette.background, shapes };
}
