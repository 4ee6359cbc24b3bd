import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { isPlanted, type RiskRow } from '../../explain/lab/attackers';
import type { Comparison } from '../../explain/lab/comparison';
import { PLOT, riskPlot } from '../../explain/lab/risk-plot';

export function RiskPlot({ comparison, row }: { comparison: Comparison; row: RiskRow }): JSX.Element {
  const { points, across, up } = riskPlot(comparison, row);
  const spoken = points.map(
    ({ name, changes, riskText }) =>
      t`${name}: ${plural(changes, { one: '# link', other: '# links' })} changed, and a risk of ${riskText}.`,
  );
  return (
    <figure class="risk-plot">
      <svg
        viewBox={`0 0 ${PLOT.width} ${PLOT.height}`}
        role="img"
        aria-label={spoken.join(' ') || t`Risk against cost`}
      >
        <g class="axes">
          <text x={0} y={8}>
            {isPlanted(row) ? t`How often the attack succeeds` : t`People who can be singled out`}
          </text>
          {up.map(({ at, text }) => (
            <g key={text}>
              <path d={`M${PLOT.left} ${at}H${PLOT.right}`} />
              <text x={PLOT.left - 8} y={at} text-anchor="end">
                {text}
              </text>
            </g>
          ))}
          {across.map(({ at, text }) => (
            <text key={text} x={at} y={PLOT.bottom + 15} text-anchor="middle">
              {text}
            </text>
          ))}
          <text x={(PLOT.left + PLOT.right) / 2} y={PLOT.height - 10} text-anchor="middle">
            {t`Links added or removed`}
          </text>
        </g>
        {points.map(({ name, x, y, leastY, label }) => {
          const isRight = label.left > x;
          const near = isRight ? label.left : label.right;
          return (
            <g key={name} class={leastY === y ? 'point' : 'point undecided'}>
              {label.y !== y && <path class="leader" d={`M${x} ${y}L${near} ${label.y}`} />}
              {leastY !== y && <path class="range" d={`M${x} ${y}V${leastY}`} />}
              <circle cx={x} cy={y} r={4} />
              <text x={near} y={label.y} text-anchor={isRight ? 'start' : 'end'}>
                {name}
              </text>
            </g>
          );
        })}
      </svg>
      <figcaption>
        {t`Lower is safer. Further left is closer to the real network.`}{' '}
        {points.some(({ y, leastY }) => y !== leastY) &&
          t`An open circle is the most that an undecided risk can be. Its line goes down to the least.`}
      </figcaption>
    </figure>
  );
}
