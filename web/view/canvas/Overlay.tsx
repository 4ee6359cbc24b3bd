import type { JSX } from 'preact';
import type { Scene } from '../../model/scene';
import { litNodes, pointedNode } from '../../state/pointing';
import { type Frame, fontSizeFor, nameLabels } from './name-labels';

/** Names and highlights, above the canvas. Cytoscape has one label a node, and does not keep labels apart. */
export function Overlay({ scene, frame }: { scene: Scene; frame: Frame }): JSX.Element {
  const pointed = pointedNode.value === null ? [] : [pointedNode.value];
  const lit = litNodes.value ?? [];
  const usual = nameLabels(scene, frame, []);
  const wanted = [...pointed, ...lit];
  const named = new Set(usual.map(({ node }) => node));
  const labels = wanted.every((node) => named.has(node)) ? usual : nameLabels(scene, frame, wanted);
  return (
    <svg class="overlay" aria-hidden="true" font-size={fontSizeFor(frame)}>
      {lit.map((node) => {
        const point = frame.points[node];
        return point && <circle key={node} class="lit" cx={point.x} cy={point.y} r={0.62 * frame.diameter + 3} />;
      })}
      {labels.map(({ node, text, x, y }) => (
        <text key={node} x={x} y={y} class={`name ${scene.looks[node]?.role}`}>
          {text}
        </text>
      ))}
    </svg>
  );
}
