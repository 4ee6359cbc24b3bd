// The trade-off chart as shapes, for the page and for export alike.

import { msg, plural, t } from '@lingui/core/macro';
import { formatNumber } from '../i18n/numbers';
import { translate } from '../i18n/translate';
import type { Point } from '../model/network';
import type { Answer, Series, Spectrum } from '../model/results';

export interface ChartPoint extends Point {
  readonly series: Series;
  readonly k: number;
  readonly answer: Answer;
  /** Where the lower bound lies, for an answer that is not proved. */
  readonly boundY: number | undefined;
}

export interface Tick {
  readonly at: number;
  readonly label: string;
}

export interface Chart {
  readonly width: number;
  readonly height: number;
  readonly plot: { readonly left: number; readonly right: number; readonly top: number; readonly bottom: number };
  /** The row above the plot for each k without a set. */
  readonly noSetY: number;
  readonly logarithmic: boolean;
  readonly radius: number;
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  /** SVG path data of the at-least steps. */
  readonly steps: string;
  readonly points: readonly ChartPoint[];
}

const LARGEST_LINEAR = 12;
const ROUND_NUMBERS = [1, 10, 100, 1000, 10_000].flatMap((power) => [power, 2 * power, 5 * power]);

function multiples(limit: number, mostTicks: number): number[] {
  const step = ROUND_NUMBERS.find((candidate) => limit / candidate <= mostTicks) ?? limit;
  const ticks = Array.from({ length: Math.floor(limit / step) }, (_, index) => (index + 1) * step);
  return step > 2 ? [1, ...ticks] : ticks;
}

function logarithmicTicks(top: number): number[] {
  return ROUND_NUMBERS.filter((value) => value <= top && (top <= 200 || String(value).startsWith('1')));
}

/** "3 attackers", "impossible". */
export function describeAnswer(answer: Answer): string {
  const [size, lowerBound] = [answer.size ?? 0, answer.lowerBound ?? 1];
  return translate(
    {
      optimal: msg`${plural(size, { one: '# attacker', other: '# attackers' })}`,
      feasible: msg`${plural(size, { one: '# attacker', other: '# attackers' })} or fewer, but at least ${lowerBound}`,
      none: msg`impossible`,
      unknown: msg`not known yet (at least ${lowerBound}, if it is possible)`,
    }[answer.status],
  );
}

/** For a table's cell: "3", a dash if there is no set, and a question mark if that is not proved. */
export function answerSign(answer: Answer | undefined): string {
  const [size, least] = [formatNumber(answer?.size ?? 0), formatNumber(answer?.lowerBound ?? 1)];
  return { optimal: size, feasible: `${least}…${size}?`, none: '–', unknown: '?' }[answer?.status ?? 'unknown'];
}

/** Whether all the sets have one size, so that a chart would show nothing. */
export function isFlat({ atLeast, exactly }: Spectrum): boolean {
  return new Set([...atLeast, ...exactly].flatMap((answer) => answer?.size ?? [])).size <= 1;
}

export function describePoint({
  series,
  k,
  answer,
}: {
  series: Series;
  k: number;
  answer: Answer | undefined;
}): string {
  const result = answer ? describeAnswer(answer) : t`not known yet`;
  return series === 'exactly' ? t`μ = ${k}: ${result}` : t`μ ≥ ${k}: ${result}`;
}

export function buildChart({ atLeast, exactly }: Spectrum, width: number, height: number): Chart {
  const largest = [...atLeast, ...exactly].reduce(
    (most, answer) => Math.max(most, answer?.size ?? answer?.lowerBound ?? 0),
    3,
  );
  const logarithmic = largest > LARGEST_LINEAR;
  const top = logarithmic ? (ROUND_NUMBERS.find((value) => value >= largest) ?? largest) : largest;
  const noSetY = 32;
  const plot = { left: 52, right: width - 10, top: exactly.length > 0 ? 56 : 34, bottom: height - 40 };
  const columnWidth = (plot.right - plot.left) / atLeast.length;
  const xOf = (k: number): number => plot.left + (k - 0.5) * columnWidth;
  const scaled = (size: number): number => (logarithmic ? Math.log(size) / Math.log(top) : (size - 1) / (top - 1));
  const yOf = (size: number): number => plot.bottom - 12 - scaled(size) * (plot.bottom - 12 - plot.top);

  function pointsOf(series: Series, answers: Spectrum['exactly']): ChartPoint[] {
    const points: ChartPoint[] = [];
    for (const [index, answer] of answers.entries()) {
      if (!answer) continue;
      const [x, y] = [xOf(index + 1), answer.size === null ? noSetY : yOf(answer.size)];
      const last = points.at(-1);
      // Thousands of k share a pixel; one point stands for those that would look the same.
      if (last && x - last.x < 1 && Math.abs(y - last.y) < 1 && last.answer.status === answer.status) continue;
      const open = answer.status === 'feasible' || answer.status === 'unknown';
      points.push({ series, k: index + 1, answer, x, y, boundY: open ? yOf(answer.lowerBound ?? 1) : undefined });
    }
    return points;
  }

  const steps = pointsOf('at-least', atLeast);
  const turns = steps.map(({ x, y }, index) =>
    index === 0 ? `M${plot.left} ${y.toFixed(1)}` : `H${(x - columnWidth / 2).toFixed(1)}V${y.toFixed(1)}`,
  );
  const tick = (position: (value: number) => number) => (value: number) => ({
    at: position(value),
    label: formatNumber(value),
  });
  return {
    width,
    height,
    plot,
    noSetY,
    logarithmic,
    radius: Math.max(1.8, Math.min(5.5, columnWidth / 2.4)),
    xTicks: multiples(atLeast.length, (plot.right - plot.left) / (atLeast.length < 100 ? 26 : 50)).map(tick(xOf)),
    yTicks: (logarithmic ? logarithmicTicks(top) : multiples(top, 6)).map(tick(yOf)),
    steps: `${turns.join('')}H${plot.right}`,
    points: [...steps, ...pointsOf('exactly', exactly)],
  };
}
