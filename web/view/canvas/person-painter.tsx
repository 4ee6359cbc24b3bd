import type { JSX } from 'preact';
import type { Palette } from '../../drawing/palette';
import type { Frame, NodeLook } from '../../drawing/scene';
import { personShapes } from '../../drawing/shapes';
import type { Point } from '../../model/network';
import { svgShape } from '../export/DrawingSvg';

const ORIGIN: Point = { x: 0, y: 0 };

/** Draws a person, or gives the element that it last made for them if nothing about them has changed. */
export type PersonPainter = (node: number, look: NodeLook, waveDelay?: string) => JSX.Element;

/** Preact skips an element that it has seen before, so a click redraws only the people whom it changes. */
export function personPainter({ points, diameter }: Frame, palette: Palette): PersonPainter {
  const painted = new Map<number, { state: string; element: JSX.Element }>();
  return (node, look, waveDelay) => {
    const state = `${look.role} ${look.alone} ${look.colour} ${diameter > 12 && look.badge} ${look.quiet} ${look.loud && !look.quiet} ${waveDelay}`;
    const last = painted.get(node);
    if (last?.state === state) return last.element;
    const { x, y } = points[node] ?? ORIGIN;
    const element = (
      <g
        key={node}
        class={`node ${look.role}${waveDelay ? ' reached' : ''}`}
        transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`}
        style={waveDelay ? { '--delay': waveDelay } : undefined}
      >
        {personShapes(ORIGIN, look, diameter, palette).map((shape) => svgShape(shape, palette.background))}
      </g>
    );
    painted.set(node, { state, element });
    return element;
  };
}
