import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { buildChart, type ChartPoint } from '../../drawing/chart';
import type { Palette } from '../../drawing/palette';
import type { Spectrum } from '../../model/results';
import { palette } from '../theme';
import { ChartDrawing, StatusMark } from './ChartDrawing';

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

export function StillChart(props: {
  spectrum: Spectrum;
  chosen: Place | null;
  colours?: Palette | undefined;
  width?: number;
}): JSX.Element {
  const { spectrum, chosen, colours = palette.value, width = 320 } = props;
  const chart = buildChart(spectrum, width, 240);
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
