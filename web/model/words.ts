export function formatNumber(value: number): string {
  return value.toLocaleString('en-US');
}

/** "1 link", "1,200 links". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

export function people(count: number): string {
  return counted(count, 'person', 'people');
}

/** "Ines, Omar and Yuki", or "Ines, Omar and 12 more". */
export function listed(names: readonly string[], most = 6): string {
  const parts =
    names.length > most ? [...names.slice(0, most - 1), `${formatNumber(names.length - most + 1)} more`] : names;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

/** "(1, 2, ∞)", ending in "…" when there are `total` distances and fewer are given. */
export function representation(distances: readonly (number | null)[], total = distances.length): string {
  const parts = distances.map((distance) => (distance === null ? '∞' : String(distance)));
  if (total === 1) return parts.join('');
  return `(${[...parts, ...(total > distances.length ? ['…'] : [])].join(', ')})`;
}

export function percent(share: number): string {
  return `${(100 * share).toLocaleString('en-US', { maximumFractionDigits: 2 })}%`;
}

/** The verb or pronoun for one, or for several. */
export function agreeing(count: number, one: string, several: string): string {
  return count === 1 ? one : several;
}
