import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { boundsOf } from '../../model/arrange';
import { type Frame, fontSizeFor, MARK_RADIUS, type Scene } from '../../model/scene';
import { useWorkspace } from '../context';
import { nameLabels } from './name-labels';

function Sweep(): JSX.Element | null {
  const { sweep } = useWorkspace().pointing;
  if (!sweep.value) return null;
  const { from, to, source } = sweep.value;
  if (source !== undefined) return <line class="sweep" x1={from.x} y1={from.y} x2={to.x} y2={to.y} />;
  const { left, top, right, bottom } = boundsOf([from, to]);
  return <rect class="lit" x={left} y={top} width={right - left} height={bottom - top} />;
}

/** Names and highlights, above the canvas. Cytoscape has one label a node, and does not keep labels apart. */
export function Overlay(props: { scene: Scene; frame: ReadonlySignal<Frame | null> }): JSX.Element | null {
  const {
    pointing: { cursor, lit: litNodes, pointed: pointedNode },
    stage: { selection },
  } = useWorkspace();
  const [scene, frame] = [props.scene, props.frame.value];
  if (!frame) return null;
  const focused = cursor.value === null ? [] : [cursor.value];
  const lit = [...new Set([...(litNodes.value ?? []), ...selection.value])];
  const usual = nameLabels(scene, frame, []);
  const wanted = [...(pointedNode.value === null ? [] : [pointedNode.value]), ...focused, ...lit];
  const named = new Set(usual.map(({ node }) => node));
  const labels = wanted.every((node) => named.has(node)) ? usual : nameLabels(scene, frame, wanted);
  const rings = (nodes: readonly number[], look: string, radius: number): (JSX.Element | undefined)[] =>
    nodes.map((node) => {
      const point = frame.points[node];
      return point && <circle key={node} class={look} cx={point.x} cy={point.y} r={radius} />;
    });
  return (
    <svg class="overlay" aria-hidden="true" font-size={fontSizeFor(frame)}>
      {rings(scene.marked ?? [], 'marked', MARK_RADIUS * frame.diameter)}
      {rings(lit, 'lit', 0.62 * frame.diameter + 3)}
      {rings(focused, 'cursor', 0.8 * frame.diameter + 4)}
      <Sweep />
      {labels.map(({ node, text, x, y }) => (
        <text key={node} x={x} y={y} class={`name ${scene.looks[node]?.role}`}>
          {text}
        </text>
      ))}
    </svg>
  );
}
