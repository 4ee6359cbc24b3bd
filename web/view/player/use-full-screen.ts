import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useListener } from '../controls/hooks';

/**
 * Where a browser refuses full screen, the slide still fills the window. After a reload it refuses until a key is
 * pressed, so this returns a way to ask again. It returns undefined if there is nothing to ask for.
 */
export function useFullScreen(onLeave: () => void): (() => void) | undefined {
  const isUnloading = useRef(false);
  const [isFull, setFull] = useState(Boolean(document.fullscreenElement));
  function enter(): void {
    document.documentElement.requestFullscreen?.().catch(() => undefined);
  }
  useLayoutEffect(() => {
    // A reload leaves full screen too, and must not count as End.
    const onUnload = (): void => {
      isUnloading.current = true;
    };
    addEventListener('beforeunload', onUnload);
    enter();
    return () => {
      removeEventListener('beforeunload', onUnload);
      if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
    };
  }, []);
  useListener('fullscreenchange', () => {
    setFull(Boolean(document.fullscreenElement));
    if (!document.fullscreenElement && !isUnloading.current) onLeave();
  });
  return document.fullscreenEnabled && !isFull ? enter : undefined;
}
