import { computed, signal } from '@preact/signals';
import { DARK, LIGHT } from '../model/palette';

export const TABS = { explore: 'Explore', solve: 'Solve' } as const;
export type Tab = keyof typeof TABS;

export const tab = signal<Tab>('explore');
export const dialog = signal<'open' | null>(null);

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const dark = signal(darkQuery.matches);
darkQuery.addEventListener('change', () => {
  dark.value = darkQuery.matches;
});

export const palette = computed(() => (dark.value ? DARK : LIGHT));
