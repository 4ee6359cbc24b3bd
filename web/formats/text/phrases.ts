import { counted } from '../../i18n/legacy';
import { formatNumber } from '../../i18n/numbers';

const LONGEST_EXCERPT = 40;

/** A piece of the input, made short enough for a one-line message. */
export function excerpt(text: string): string {
  const start = text.slice(0, LONGEST_EXCERPT).replace(/\s+/g, ' ');
  return `“${start}${text.length > LONGEST_EXCERPT ? '…' : ''}”`;
}

/** The note for a file that holds several networks. */
export function noteOnFirst(count: number, plural: string): string[] {
  return count > 1 ? [`only the first of ${formatNumber(count)} ${plural} read`] : [];
}

/** "2 groups ignored", or no note where there are none. */
export function noteOnCount(count: number, noun: string, outcome: string): string[] {
  return count > 0 ? [`${counted(count, noun)} ${outcome}`] : [];
}
