import { computed, signal } from '@preact/signals';
import { DARK, LIGHT } from '../model/palette';

export const TABS = { explore: 'Explore', solve: 'Solve', attack: 'Attack & defend', learn: 'Learn' } as const;
export type Tab = keyof typeof TABS;
export type DialogName = 'examples' | 'open' | 'share' | 'export' | 'rename' | 'exercise' | 'worksheet';

export const tab = signal<Tab>('explore');
export const dialog = signal<DialogName | null>(null);
export const presenting = signal(false);
/** What a clicker's forward (1) and back (-1) keys do on this screen. */
export const clicker = signal<((direction: 1 | -1) => void) | null>(null);

function matching(query: string): { readonly value: boolean } {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener('change', () => {
    matches.value = list.matches;
  });
  return matches;
}

const dark = matching('(prefers-color-scheme: dark)');
export const palette = computed(() => (dark.value ? DARK : LIGHT));
