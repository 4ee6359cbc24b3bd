import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Chart } from '../../drawing/chart';
import { FONT, type Palette } from '../../drawing/palette';
import type { Point } from '../../model/network';
import type { Status } from '../../model/results';

/** The mark of an `exactly` answer. Each status has its own shape. */
export function StatusMark(props: Point & { status: Status; radius: number; palette: Palette }): JSX.Element {
  const { x, y, radius, status, palette } = props;
  if (status === 'none') {
    const arm = 0.8 * radius;
    const cross = `M${x - arm} ${y - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
    return <path d={cross} stroke={palette.exposed} stroke-width={Math.min(2, 0.55 * radius)} />;
  }
  const fill = status === 'optimal' ? palette.ink : palette.background;
  return <circle cx={x} cy={y} r={radius - 0.5} fill={fill} stroke={palette.ink} stroke-width="1.2" />;
}

/** Styled by attributes alone, so that it looks the same in an exported file. */
export function ChartDrawing({ chart, palette }: { chart: Chart; palette: Palette }): JSX.Element {
  const { plot, radius } = chart;
  const dots = chart.points.filter(({ series }) => series === 'exactly');
  const rows = dots.length > 0 ? [...chart.yTicks, { at: chart.noSetY, label: t`no set` }] : chart.yTicks;
  return (
    <g font-family={FONT} font-size="12" fill={palette.ink}>
      <text x="0" y="13">
        {chart.logarithmic ? t`Attackers needed (log scale)` : t`Attackers needed`}
      </text>
      {rows.map(({ at, label }) => (
        <g key={label}>
          <path d={`M${plot.left} ${at}H${plot.right}`} stroke={palette.edge} stroke-opacity="0.4" />
          <text x={plot.left - 7} y={at + 4} text-anchor="end">
            {label}
          </text>
        </g>
      ))}
      <path d={`M${plot.left} ${plot.bottom}H${plot.right}`} stroke={palette.edge} />
      {chart.xTicks.map(({ at, label }) => (
        <text key={label} x={at} y={plot.bottom + 16} text-anchor="middle">
          {label}
        </text>
      ))}
      <text x={(plot.left + plot.right) / 2} y={chart.height - 5} text-anchor="middle">
        {t`k, the size of the smallest crowd`}
      </text>
      <path d={chart.steps} fill="none" stroke={palette.accent} stroke-width="3" stroke-linejoin="round" />
      {dots.map(({ k, x, y, boundY, answer }) => (
        <g key={k}>
          {boundY !== undefined && <path d={`M${x} ${y}V${boundY}`} stroke={palette.ink} stroke-dasharray="2 3" />}
          <StatusMark x={x} y={y} status={answer.status} radius={radius} palette={palette} />
        </g>
      ))}
    </g>
  );
}
