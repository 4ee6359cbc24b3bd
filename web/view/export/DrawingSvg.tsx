import type { JSX } from 'preact';
import { FONT } from '../../drawing/palette';
import type { Drawing, LinkPath, Shape } from '../../drawing/shapes';
import type { Point } from '../../model/network';

const short = (value: number): number => Math.round(value * 10) / 10;
const pair = ({ x, y }: Point): string => `${short(x)} ${short(y)}`;

export function pathOf({ from, to, control }: LinkPath): string {
  return `M${pair(from)}${control ? `Q${pair(control)} ` : 'L'}${pair(to)}`;
}

export function svgShape(shape: Shape, background: string): JSX.Element {
  if (shape.kind === 'text') {
    const look = shape.isName
      ? { stroke: background, 'stroke-width': short(0.28 * shape.size) }
      : { 'font-weight': 'bold' };
    return (
      <text
        x={short(shape.at.x)}
        y={short(shape.at.y + 0.35 * shape.size)}
        font-size={short(shape.size)}
        fill={shape.colour}
        {...look}
      >
        {shape.text}
      </text>
    );
  }
  const pen = {
    fill: shape.fill ?? 'none',
    stroke: shape.stroke,
    'stroke-width': short(shape.width),
    ...(shape.dashed && { 'stroke-dasharray': `${short(2.5 * shape.width)} ${short(1.5 * shape.width)}` }),
  };
  if (shape.kind === 'circle')
    return <circle cx={short(shape.at.x)} cy={short(shape.at.y)} r={short(shape.radius)} {...pen} />;
  return <path d={shape.kind === 'link' ? pathOf(shape) : `M${shape.points.map(pair).join('L')}Z`} {...pen} />;
}

/** Styled by attributes alone, so that it looks the same in an exported file. */
export function DrawingSvg({ drawing, label }: { drawing: Drawing; label: string }): JSX.Element {
  const { left, top, right, bottom } = drawing.box;
  const [width, height] = [right - left, bottom - top];
  return (
    <svg role="img" aria-label={label} viewBox={`${left} ${top} ${width} ${height}`} width={width} height={height}>
      <rect x={left} y={top} width={width} height={height} fill={drawing.background} />
      <g font-family={FONT} text-anchor="middle" paint-order="stroke" stroke-linejoin="round">
        {drawing.shapes.map((shape) => svgShape(shape, drawing.background))}
      </g>
    </svg>
  );
}
