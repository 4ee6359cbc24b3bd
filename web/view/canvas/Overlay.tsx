import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { boundsOf } from '../../drawing/arrange';
import { type Frame, MARK_RADIUS, type Scene } from '../../drawing/scene';
import { LEADER_WIDTH } from '../../drawing/shapes';
import { useWorkspace } from '../context';
import { pathOf } from '../export/DrawingSvg';
import { fontLoads, palette } from '../theme';
import { nameLabels } from './name-labels';
import { type PersonPainter, personPainter } from './person-painter';
import { Paths, Wave, waveStep } from './Trails';

interface Props {
  readonly scene: Scene;
  readonly frame: Frame;
}

function Rings(props: { nodes: readonly number[]; frame: Frame; look: string; radius: number }): JSX.Element {
  const { nodes, frame, look, radius } = props;
  const ring = (node: number): JSX.Element | undefined => {
    const point = frame.points[node];
    return point && <circle key={node} class={look} cx={point.x} cy={point.y} r={radius} />;
  };
  return <>{nodes.map(ring)}</>;
}

function DragGesture(): JSX.Element | null {
  const { dragGesture } = useWorkspace().hover;
  if (!dragGesture.value) return null;
  const { from, to, source } = dragGesture.value;
  if (source !== undefined) return <line class="sweep" x1={from.x} y1={from.y} x2={to.x} y2={to.y} />;
  const { left, top, right, bottom } = boundsOf([from, to]);
  return <rect class="lit" x={left} y={top} width={right - left} height={bottom - top} />;
}

/** Dims everybody but one person, their lookalikes and the paths that give them their fingerprint. */
function Spotlight({ scene, frame, paint }: Props & { paint: PersonPainter }): JSX.Element | null {
  const spotlight = useWorkspace().hover.spotlight.value;
  if (!spotlight) return null;
  const { crowd, paths, measured } = spotlight;
  const bright = new Set([...measured.attackers, ...paths.flat(), ...crowd.nodes]);
  return (
    <g class="spotlight">
      <rect class="veil" width="100%" height="100%" />
      <Paths paths={paths} network={scene.network} frame={frame} />
      <Rings nodes={crowd.nodes} frame={frame} look="lookalike" radius={0.72 * frame.diameter + 2} />
      {[...bright].map((node) => scene.looks[node] && paint(node, scene.looks[node]))}
    </g>
  );
}

/** Names, and the rings that follow the pointer and the keyboard. */
function Attention({ scene, frame }: Props): JSX.Element {
  const { hover, graphView } = useWorkspace();
  const usual = useMemo(() => nameLabels(scene, frame, []), [scene, frame, fontLoads.value]);
  const focused = hover.cursor.value === null ? [] : [hover.cursor.value];
  const person = hover.person.value === null ? [] : [hover.person.value];
  const lit = [...new Set([...(hover.lit.value ?? []), ...graphView.selection.value, ...person])];
  const named = new Set(usual.map(({ node }) => node));
  const labels = lit.every((node) => named.has(node)) ? usual : nameLabels(scene, frame, [...person, ...lit]);
  // The ring of a slide's spotlight must not cover a dashed ring, which the legend explains.
  const ringed = lit.filter((node) => node !== graphView.overrides.value.spotlight || !scene.marked?.includes(node));
  return (
    <>
      <Rings nodes={ringed} frame={frame} look="lit" radius={0.72 * frame.diameter + 2} />
      <Rings nodes={focused} frame={frame} look="cursor" radius={0.8 * frame.diameter + 5} />
      <path
        class="leaders"
        stroke-width={LEADER_WIDTH}
        d={labels.map(({ leader }) => (leader ? pathOf({ from: leader[0], to: leader[1] }) : '')).join('')}
      />
      {labels.map(({ node, text, x, y }) => (
        <text key={node} data-node={node} x={x} y={y} class={`name ${scene.looks[node]?.role}`}>
          {text}
        </text>
      ))}
    </>
  );
}

/** The people, with their names and marks, drawn above Cytoscape's links. */
export function Overlay({ scene, frame }: Props): JSX.Element {
  const measured = useWorkspace().graphView.shownCrowds.value;
  const wave = measured?.wave;
  const [paint, paintBright] = useMemo(
    () => [personPainter(frame, palette.value), personPainter(frame, palette.value)] as const,
    [frame, palette.value],
  );
  const step = wave ? waveStep(wave) : 0;
  const delayOf = (node: number): string | undefined => wave && `${Math.round((wave.distances[node] ?? 0) * step)}ms`;
  return (
    <svg class="overlay" aria-hidden="true" font-size={frame.fontSize}>
      {wave && <Wave key={measured.attackers.join()} wave={wave} network={scene.network} frame={frame} />}
      <g class="people">
        {frame.points.map((_, node) => paint(node, scene.looks[node] ?? { role: 'plain' }, delayOf(node)))}
      </g>
      <Spotlight scene={scene} frame={frame} paint={paintBright} />
      <Rings nodes={scene.marked ?? []} frame={frame} look="marked" radius={MARK_RADIUS * frame.diameter} />
      <DragGesture />
      <Attention scene={scene} frame={frame} />
    </svg>
  );
}
