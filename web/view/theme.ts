import { computed, signal } from '@preact/signals';
import { DARK, LIGHT } from '../drawing/palette';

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
/** Whether the header's actions must fold into a menu. */
export const narrow = matching('(max-width: 1020px)');
/** Whether the pointer is a finger, which cannot hover. */
export const byTouch = matching('(hover: none)');

/** Rises when a font has arrived, so that names are measured again. */
export const fontLoads = signal(0);
document.fonts.addEventListener('loadingdone', () => fontLoads.value++);
