// What runs along the links: a new attacker's wave, and the shortest paths to a person.
import type { JSX } from 'preact';
import type { Frame } from '../../drawing/scene';
import { lineWidthFor, linkPathOf } from '../../drawing/shapes';
import type { Spread } from '../../engine/types';
import { type Edge, linkFinder, type Network } from '../../model/network';
import { pathOf } from '../export/DrawingSvg';

const STEP_MS = 170;
const LONGEST_WAVE_MS = 900;

/** Gives the path data of some links, each drawn from its first end. */
function tracer(network: Network, frame: Frame): (steps: readonly Edge[]) => string {
  const find = linkFinder(network);
  function trace(step: Edge): string {
    const link = find(step) ?? -1;
    const edge = network.edges[link];
    if (!edge) return '';
    const path = linkPathOf(frame, edge, link);
    return pathOf(edge[0] === step[0] ? path : { ...path, from: path.to, to: path.from });
  }
  return (steps) => steps.map(trace).join('');
}

/** How long the wave takes for one link. */
export function waveStep({ distances }: Spread): number {
  return Math.min(STEP_MS, LONGEST_WAVE_MS / Math.max(1, ...distances.map((distance) => distance ?? 0)));
}

export function Wave({ wave, network, frame }: { wave: Spread; network: Network; frame: Frame }): JSX.Element {
  const rings: Edge[][] = [];
  for (const [node, parent] of wave.parents.entries()) {
    if (parent === null) continue;
    const ring = (wave.distances[node] ?? 1) - 1;
    rings[ring] = [...(rings[ring] ?? []), [parent, node]];
  }
  const [trace, step] = [tracer(network, frame), waveStep(wave)];
  return (
    <g class="wave" style={{ '--delay': `${rings.length * step}ms` }} stroke-width={1.6 * lineWidthFor(frame.diameter)}>
      {rings.map((steps, ring) => (
        <path key={ring} d={trace(steps)} style={{ '--delay': `${ring * step}ms` }} />
      ))}
    </g>
  );
}

export function Paths(props: { paths: readonly (readonly number[])[]; network: Network; frame: Frame }): JSX.Element {
  const trace = tracer(props.network, props.frame);
  return (
    <g class="paths" stroke-width={Math.max(2.5, 2.4 * lineWidthFor(props.frame.diameter))}>
      {props.paths.map(
        (path) =>
          path.length > 1 && (
            <path key={path.join()} d={trace(path.slice(1).map((node, step) => [path[step] ?? 0, node]))} />
          ),
      )}
    </g>
  );
}
