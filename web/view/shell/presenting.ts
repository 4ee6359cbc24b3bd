import { effect } from '@preact/signals';
import { presenting } from '../../state/screen';

/** Where a browser refuses full screen, Present still has its large type. */
export function followPresenting(): void {
  const root = document.documentElement;
  effect(() => {
    root.classList.toggle('presenting', presenting.value);
    if (presenting.value) root.requestFullscreen?.().catch(() => undefined);
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
  });
  document.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) presenting.value = false;
  });
}
