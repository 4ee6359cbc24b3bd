import { activeLocale } from './locale';

const formats = new Map<string, Intl.NumberFormat>();

export function formatNumber(value: number): string {
  const { tag } = activeLocale();
  const format = formats.get(tag) ?? new Intl.NumberFormat(tag);
  formats.set(tag, format);
  return format.format(value);
}

/** With exactly `digits` decimal places. */
export function formatDecimal(value: number, digits: number): string {
  return value.toLocaleString(activeLocale().tag, { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function percent(share: number): string {
  return share.toLocaleString(activeLocale().tag, { style: 'percent', maximumFractionDigits: 2 });
}

/** Rounding must not turn "rarely" into "never", or "nearly all" into "all". */
export function wholePercent(share: number): string {
  if (share > 0 && share < 0.005) return `<${percent(0.01)}`;
  if (share < 1 && share >= 0.995) return `>${percent(0.99)}`;
  return percent(Math.round(100 * share) / 100);
}

/** `time` is in milliseconds since 1970. */
export function formatTime(time: number): string {
  const { tag, transform } = activeLocale();
  const text = new Date(time).toLocaleString(tag, { dateStyle: 'medium', timeStyle: 'short' });
  return transform?.(text) ?? text;
}

/** "(1, 2, ∞)", ending in "…" when there are `total` distances and fewer are given. */
export function representation(distances: readonly (number | null)[], total = distances.length): string {
  const parts = distances.map((distance) => (distance === null ? '∞' : String(distance)));
  if (total === 1) return parts.join('');
  return `(${[...parts, ...(total > distances.length ? ['…'] : [])].join(', ')})`;
}
