import { t } from '@lingui/core/macro';
import { useSignal } from '@preact/signals';
import type { JSX, TargetedKeyboardEvent } from 'preact';
import { buildChart, type ChartPoint, describePoint } from '../../drawing/chart';
import type { Palette } from '../../drawing/palette';
import type { Spectrum } from '../../model/results';
import { palette } from '../theme';
import { ChartDrawing, StatusMark } from './ChartDrawing';

const WIDTH = 400;
const HEIGHT = 205;

type Place = Pick<ChartPoint, 'series' | 'k'>;

const samePlace = (a: Place, b: Place | null): boolean => a.series === b?.series && a.k === b.k;

function ChartLegend({
  points,
  colours = palette.value,
}: {
  points: readonly ChartPoint[];
  colours?: Palette;
}): JSX.Element {
  const entries = [
    ['optimal', t`exactly k`, ['optimal']],
    ['none', t`impossible`, ['none']],
    ['feasible', t`not proved yet`, ['feasible', 'unknown']],
  ] as const;
  const present = new Set(points.flatMap(({ series, answer }) => (series === 'exactly' ? answer.status : [])));
  return (
    <ul class="legend">
      <li>
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M0 11h8V5h8" fill="none" stroke={colours.accent} stroke-width="3" />
        </svg>
        {t`at least k`}
      </li>
      {entries
        .filter(([, , statuses]) => statuses.some((status) => present.has(status)))
        .map(([status, label]) => (
          <li key={status}>
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <StatusMark x={8} y={8} radius={5} status={status} palette={colours} />
            </svg>
            {label}
          </li>
        ))}
    </ul>
  );
}

/** The chart on a slide, where it cannot be touched. */
export function StillChart(props: {
  spectrum: Spectrum;
  chosen: Place | null;
  colours?: Palette | undefined;
}): JSX.Element {
  const { spectrum, chosen, colours = palette.value } = props;
  const chart = buildChart(spectrum, 320, 240);
  const point = chart.points.find((other) => samePlace(other, chosen));
  return (
    <figure class="chart">
      <svg viewBox={`0 0 ${chart.width} ${chart.height}`} role="img" aria-label={t`Attackers needed for each k`}>
        <ChartDrawing chart={chart} palette={colours} />
        {point && <circle class="halo" cx={point.x} cy={point.y} r={chart.radius + 4} />}
      </svg>
      <ChartLegend points={chart.points} colours={colours} />
    </figure>
  );
}

export function TradeOffChart(props: {
  spectrum: Spectrum;
  chosen: Place | null;
  onChoose: (point: ChartPoint) => void;
}): JSX.Element {
  const chart = buildChart(props.spectrum, WIDTH, HEIGHT);
  const { points, columnWidth } = chart;
  const hovered = useSignal<Place | null>(null);
  const chosen = points.find((point) => samePlace(point, props.chosen));
  const pointed = points.find((point) => samePlace(point, hovered.value));
  const described = pointed ?? chosen;

  function onKeyDown(event: TargetedKeyboardEvent<SVGElement>, point: ChartPoint): void {
    const target = event.currentTarget;
    const next = { ArrowLeft: target.previousElementSibling, ArrowRight: target.nextElementSibling }[event.key];
    if (next instanceof SVGElement) next.focus();
    else if (event.key === 'Enter' || event.key === ' ') props.onChoose(point);
    else return;
    event.preventDefault();
  }

  return (
    <figure class="chart">
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        aria-label={t`Attackers needed for each k`}
        onPointerLeave={() => (hovered.value = null)}
      >
        <g>
          <ChartDrawing chart={chart} palette={palette.value} />
          {[chosen, pointed].map(
            (point) => point && <circle class="halo" cx={point.x} cy={point.y} r={chart.radius + 4} />,
          )}
        </g>
        {points.map((point) => {
          const hover = (): void => {
            hovered.value = point;
          };
          return (
            // biome-ignore lint/a11y/useSemanticElements: SVG has no button element.
            <rect
              key={`${point.series}${point.k}`}
              role="button"
              tabindex={point === (chosen ?? points[0]) ? 0 : -1}
              aria-label={describePoint(point)}
              x={point.x - Math.max(1, columnWidth) / 2}
              y={point.y - 11}
              width={Math.max(1, columnWidth)}
              height={22}
              onPointerEnter={hover}
              onFocus={hover}
              onClick={() => props.onChoose(point)}
              onKeyDown={(event) => onKeyDown(event, point)}
            />
          );
        })}
      </svg>
      <figcaption>
        <ChartLegend points={points} />
        <p class="readout">{described ? describePoint(described) : t`Pick a point to preview its attackers.`}</p>
      </figcaption>
    </figure>
  );
}
