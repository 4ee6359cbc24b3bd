// A scene as plain shapes: the one look of people on the page, in exports and on paper.

import type { Edge, Point } from '../model/network';
import { addedLinks } from '../model/network';
import { boundsOf } from './arrange';
import { bendsFor, controlPoint } from './bends';
import type { Box, PlacedLabel } from './labels';
import { BADGE_INK, type Palette } from './palette';
import { type Frame, MARK_RADIUS, type NodeLook, type Scene } from './scene';

/** In pixels. Smaller text cannot be read. */
const SMALLEST_BADGE = 8;

export const LEADER_WIDTH = 1.5;

export interface Pen {
  readonly stroke: string;
  readonly width: number;
  readonly dashed?: boolean;
  readonly fill?: string;
}

/** Straight, or a quadratic Bézier curve. */
export interface LinkPath {
  readonly from: Point;
  readonly to: Point;
  readonly control?: Point | undefined;
}

type Geometry =
  | ({ readonly kind: 'link' } & LinkPath & Pen)
  | ({ readonly kind: 'polygon'; readonly points: readonly Point[] } & Pen)
  | ({ readonly kind: 'circle'; readonly at: Point; readonly radius: number } & Pen)
  | {
      readonly kind: 'text';
      readonly at: Point;
      readonly text: string;
      readonly size: number;
      readonly colour: string;
      readonly isName: boolean;
    };

/** What a shape stands for. TikZ names its styles after this. */
export type ShapeStyle =
  | 'person'
  | 'quiet person'
  | 'attacker'
  | 'victim'
  | 'singled out ring'
  | 'marked ring'
  | 'fingerprint'
  | 'link'
  | 'added link'
  | 'name line'
  | 'person name'
  | 'singled out name';

export type Shape = Geometry & {
  readonly style: ShapeStyle;
  /** The person to whom the shape belongs, or the two ends of a link. */
  readonly nodes?: readonly number[];
};

export interface Drawing {
  readonly box: Box;
  readonly background: string;
  readonly shapes: readonly Shape[];
}

export function lineWidthFor(diameter: number): number {
  return Math.max(0.6, diameter / 18);
}

export function fontSizeFor(diameter: number): number {
  return Math.round(Math.max(11.5, 0.47 * diameter));
}

/** The scene scaled to fill a surface. */
export function fitted(scene: Scene, width: number, height: number, diameter: number, margin = diameter): Frame {
  const positions = scene.positions ?? [];
  const { left, right, top, bottom } = boundsOf(positions);
  const scale = Math.min((width - 2 * margin) / (right - left || 1), (height - 2 * margin) / (bottom - top || 1));
  const points = positions.map(({ x, y }) => ({
    x: width / 2 + scale * (x - (left + right) / 2),
    y: height / 2 + scale * (y - (top + bottom) / 2),
  }));
  const bends = bendsFor(points, scene.network.edges, diameter, addedLinks(scene));
  return { width, height, points, diameter, bends, fontSize: fontSizeFor(diameter) };
}

/** The way of a link, from its first end to its second. */
export function linkPathOf({ points, bends }: Frame, [first, second]: Edge, link: number): LinkPath {
  const [from = { x: 0, y: 0 }, to = from, bend] = [points[first], points[second], bends[link]];
  return { from, to, control: bend ? controlPoint(from, to, bend) : undefined };
}

function square({ x, y }: Point, radius: number, turn: number): Point[] {
  return [0, 1, 2, 3].map((corner) => {
    const angle = ((corner + turn) * Math.PI) / 2;
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
}

/** The font size at which the badge fits into a node, or 0 if it could not be read. */
export function badgeSize(badge: string, diameter: number): number {
  const commas = badge.split(/[,/]/).length - 1;
  const ems = 0.66 * (badge.length - commas) + 0.28 * commas;
  const size = Math.min(0.52 * diameter, (0.88 * diameter) / ems);
  return size < SMALLEST_BADGE ? 0 : size;
}

/** The body comes first. */
export function personShapes(
  at: Point,
  { role, colour, badge, alone, quiet, loud }: NodeLook,
  diameter: number,
  palette: Palette,
): Shape[] {
  const [line, fill, radius] = [
    lineWidthFor(diameter),
    colour ?? palette.node,
    Math.max(diameter / 2, loud && !quiet ? 6 : 0),
  ];
  if (role === 'attacker') {
    const points = square(at, Math.max(8, 1.35 * radius), 0);
    return [{ kind: 'polygon', style: role, points, fill: palette.ink, stroke: palette.background, width: 0.6 * line }];
  }
  if (quiet)
    return [
      {
        kind: 'circle',
        style: 'quiet person',
        at,
        radius: 0.6 * radius,
        fill: palette.edge,
        stroke: palette.background,
        width: 0.6 * line,
      },
    ];
  const shapes: Shape[] = [
    role === 'victim'
      ? {
          kind: 'polygon',
          style: role,
          points: square(at, 1.3 * radius, 0.5),
          fill,
          stroke: palette.accent,
          width: 2.2 * line,
        }
      : { kind: 'circle', style: 'person', at, radius, fill, stroke: palette.outline, width: 0.6 * line },
  ];
  const ring = Math.max(1.5, 1.8 * line);
  if (role === 'exposed' || alone)
    shapes.push({
      kind: 'circle',
      style: 'singled out ring',
      at,
      radius: (alone ? 1.35 : 1) * radius + 1.3 * ring,
      stroke: palette.exposed,
      width: ring,
    });
  const size = badge ? badgeSize(badge, diameter) : 0;
  if (badge && size)
    shapes.push({ kind: 'text', style: 'fingerprint', at, text: badge, size, colour: BADGE_INK, isName: false });
  return shapes;
}

export function drawScene(scene: Scene, frame: Frame, labels: readonly PlacedLabel[], palette: Palette): Drawing {
  const { points, diameter } = frame;
  const line = lineWidthFor(diameter);
  const highlight: Pen = { stroke: palette.accent, width: 2 * line, dashed: true };
  const added = new Set(addedLinks(scene));
  const links = scene.network.edges.map(
    (edge, link): Shape => ({
      kind: 'link',
      style: added.has(link) ? 'added link' : 'link',
      nodes: edge,
      ...linkPathOf(frame, edge, link),
      ...(added.has(link) ? highlight : { stroke: palette.edge, width: line }),
    }),
  );
  const shapes: Shape[] = [
    ...links.filter((_, link) => !added.has(link)),
    ...links.filter((_, link) => added.has(link)),
    ...points.flatMap((at, node) =>
      personShapes(at, scene.looks[node] ?? { role: 'plain' }, diameter, palette).map((shape) => ({
        ...shape,
        nodes: [node],
      })),
    ),
    ...(scene.marked ?? []).flatMap((node): Shape[] => {
      const [at, radius] = [points[node], MARK_RADIUS * diameter];
      return at
        ? [{ kind: 'circle', style: 'marked ring', nodes: [node], at, radius, ...highlight, width: 1.4 * line }]
        : [];
    }),
    ...labels.flatMap(({ leader }): Shape[] =>
      leader
        ? [
            {
              kind: 'link',
              style: 'name line',
              from: leader[0],
              to: leader[1],
              stroke: palette.ink,
              width: LEADER_WIDTH,
            },
          ]
        : [],
    ),
    ...labels.map(({ node, text, x, y }): Shape => {
      const [style, colour] =
        scene.looks[node]?.role === 'exposed'
          ? (['singled out name', palette.exposed] as const)
          : (['person name', palette.ink] as const);
      return { kind: 'text', style, nodes: [node], at: { x, y }, text, size: frame.fontSize, colour, isName: true };
    }),
  ];
  return { box: { left: 0, top: 0, right: frame.width, bottom: frame.height }, background: palette.background, shapes };
}
