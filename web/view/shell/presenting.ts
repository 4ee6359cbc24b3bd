import type { Signal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { useListener } from '../controls/hooks';

/** Where a browser refuses full screen, Present still has its large type. */
export function useFullScreen(presenting: Signal<boolean>): void {
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.classList.toggle('presenting', presenting.value);
    if (presenting.value) root.requestFullscreen?.().catch(() => undefined);
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
  }, [presenting.value]);
  useListener('fullscreenchange', () => {
    if (!document.fullscreenElement) presenting.value = false;
  });
}
