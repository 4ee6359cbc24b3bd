import { signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Scene } from '../../model/scene';
import { palette } from '../../state/screen';
import { framing } from '../../state/workspace';
import { attachGestures } from './gestures';
import type { Frame } from './name-labels';
import { Overlay } from './Overlay';
import { Picture } from './picture';

const LARGEST_DIAMETER = 32;

export const picture = signal<Picture | null>(null);

export function Canvas({ scene }: { scene: Scene }): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const frame = useSignal<Frame | null>(null);

  function readFrame(): void {
    const shown = picture.peek();
    if (!shown) return;
    const { cy, diameter } = shown;
    frame.value = { width: cy.width(), height: cy.height(), points: shown.screenPositions(), diameter };
  }

  useLayoutEffect(() => {
    if (!container.current) return undefined;
    const created = new Picture(container.current);
    picture.value = created;
    attachGestures(created);
    let pending = 0;
    created.cy.on('viewport drag restyled', () => {
      cancelAnimationFrame(pending);
      pending = requestAnimationFrame(readFrame);
    });
    const observer = new ResizeObserver(() => {
      created.cy.resize();
      created.fit();
      readFrame();
    });
    observer.observe(container.current);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(pending);
      created.destroy();
      picture.value = null;
    };
  }, []);

  const framed = useRef<symbol | null>(null);
  useLayoutEffect(() => {
    const shown = picture.peek();
    shown?.show(scene);
    shown?.dress(palette.value, LARGEST_DIAMETER);
    if (framed.current !== framing.value) shown?.fit();
    framed.current = framing.value;
    readFrame();
  }, [scene, palette.value, framing.value]);

  return (
    <div class="canvas">
      <div ref={container} class="cytoscape" role="img" aria-label="The network" />
      {frame.value && <Overlay scene={scene} frame={frame.value} />}
    </div>
  );
}
