import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Frame, Scene } from '../../model/scene';
import { usePage, useWorkspace } from '../context';
import { palette } from '../theme';
import { attachGestures } from './gestures';
import { enterCanvas, leaveCanvas, onCanvasKey } from './keys';
import { Overlay } from './Overlay';
import { Picture } from './picture';

const LARGEST_DIAMETER = 32;
const PRESENTED_DIAMETER = 54;

export const picture = signal<Picture | null>(null);
export const frame = signal<Frame | null>(null);

function readFrame(): void {
  frame.value = picture.peek()?.frame() ?? null;
}

function largestDiameter(presenting: boolean): number {
  const scale = innerWidth < 520 ? 0.8 : Math.min(1.35, Math.max(1, innerWidth / 1500));
  return (presenting ? PRESENTED_DIAMETER : LARGEST_DIAMETER) * scale;
}

export function Canvas({ scene }: { scene: Scene }): JSX.Element {
  const workspace = useWorkspace();
  const { mode, modes, framing: sceneFraming, showsDocument } = workspace.stage;
  const { presenting } = usePage();
  const container = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!container.current) return undefined;
    const created = new Picture(container.current);
    picture.value = created;
    attachGestures(created, workspace);
    let pending = 0;
    created.cy.on('viewport drag restyled', () => {
      cancelAnimationFrame(pending);
      pending = requestAnimationFrame(readFrame);
    });
    const observer = new ResizeObserver(() => {
      created.dress(palette.value, largestDiameter(presenting.value));
      created.resize();
      readFrame();
    });
    observer.observe(container.current);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(pending);
      created.destroy();
      picture.value = null;
    };
  }, [workspace]);

  const framed = useRef<unknown>(null);
  useLayoutEffect(() => {
    const shown = picture.peek();
    shown?.show(scene);
    shown?.dress(palette.value, largestDiameter(presenting.value));
    if (framed.current !== sceneFraming.value) shown?.fit();
    framed.current = sceneFraming.value;
    readFrame();
  }, [scene, palette.value, sceneFraming.value, presenting.value]);

  const movable = showsDocument.value && mode.value !== 'draw';
  useLayoutEffect(() => void picture.peek()?.cy.autoungrabify(!movable), [movable, workspace]);

  return (
    <div
      class={`canvas ${modes.value.length > 0 ? mode.value : ''}`}
      role="application"
      aria-label="The network"
      aria-describedby="canvas-keys"
      tabindex={0}
      onFocus={(event) => enterCanvas(workspace, event)}
      onBlur={() => leaveCanvas(workspace)}
      onKeyDown={(event) => picture.value && onCanvasKey(workspace, event, picture.value)}
    >
      <div ref={container} class="cytoscape" />
      <Overlay scene={scene} frame={frame} />
    </div>
  );
}
