const LONGEST_EXCERPT = 40;

/** "1 loop", "1,200 loops". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A piece of the input, made short enough for a one-line message. */
export function excerpt(text: string): string {
  const start = text.slice(0, LONGEST_EXCERPT).replace(/\s+/g, ' ');
  return `“${start}${text.length > LONGEST_EXCERPT ? '…' : ''}”`;
}
