import { t } from '@lingui/core/macro';
import { batch, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useContext, useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Frame, Scene } from '../../drawing/scene';
import { translate } from '../../i18n/translate';
import { DrawingContext, type OnDrawn, useWorkspace } from '../context';
import { IconButton } from '../controls/Icon';
import { palette } from '../theme';
import { attachGestures } from './gestures';
import { CanvasKeys, KEY_HELP } from './keys';
import { Overlay } from './Overlay';
import { Picture, type PictureStyle } from './picture';

const LARGEST_DIAMETER = 34;
const PRESENTED = { diameter: 54, font: 20 };

function pictureStyleFor(projected: boolean): PictureStyle {
  const scale = Math.min(1.35, Math.max(innerWidth < 520 ? 0.85 : 1, innerWidth / 1500));
  return {
    palette: palette.peek(),
    largestDiameter: (projected ? PRESENTED.diameter : LARGEST_DIAMETER) * scale,
    smallestFont: projected && innerWidth > 900 ? Math.round(PRESENTED.font * scale) : 0,
  };
}

export function Canvas({ projected = false }: { projected?: boolean }): JSX.Element {
  const workspace = useWorkspace();
  const { graphView } = workspace;
  const container = useRef<HTMLDivElement>(null);
  const picture = useRef<Picture | null>(null);
  const keys = useMemo(() => new CanvasKeys(workspace, (node) => picture.current?.bringIntoView(node)), [workspace]);
  const drawn = useSignal<{ scene: Scene; frame: Frame } | null>(null);
  const helpId = useId();
  const onDrawn = useRef<OnDrawn | undefined>(undefined);
  onDrawn.current = useContext(DrawingContext);
  const isPanned = useSignal(false);

  useLayoutEffect(() => {
    if (!container.current) return undefined;
    const created = new Picture(container.current, pictureStyleFor(projected));
    picture.current = created;
    const ended = new AbortController();
    attachGestures(created, workspace, ended.signal, { projected, onDrawn: () => onDrawn.current });
    let [scene, framing, frame]: [Scene, unknown, Frame | undefined] = [graphView.scene.peek(), undefined, undefined];
    function publish(): void {
      const shown = frame ?? created.frame();
      frame = shown;
      batch(() => {
        drawn.value = { scene, frame: shown };
        graphView.frame.value = shown;
        isPanned.value = created.changedBy === 'panning';
      });
    }
    function show(): void {
      const reframe = framing !== graphView.framing.peek();
      [scene, framing] = [graphView.scene.peek(), graphView.framing.peek()];
      try {
        created.show(scene, graphView.personIds.peek(), pictureStyleFor(projected), reframe);
      } catch (error) {
        // This runs inside the edit that changed the scene, and a drawing fault must not interrupt that edit.
        reportError(error);
      }
      publish();
    }
    created.cy.on('viewport position arranged resize', () => {
      frame = undefined;
    });
    // People move in the same frame as their links.
    created.cy.on('render arranged', () => frame ?? publish());
    const stops = [graphView.scene, graphView.framing, palette].map((source) => source.subscribe(show));
    const observer = new ResizeObserver(() => {
      created.resize();
      show();
    });
    observer.observe(container.current);
    return () => {
      for (const stop of stops) stop();
      observer.disconnect();
      ended.abort();
      created.destroy();
    };
  }, [workspace]);

  return (
    <>
      <div
        class={`canvas ${graphView.mode.value}`}
        role="application"
        aria-label={t`The network`}
        aria-describedby={helpId}
        tabindex={projected ? undefined : 0}
        onFocus={(event) => keys.enter(event)}
        onBlur={() => keys.leave()}
        onKeyDown={(event) => keys.press(event)}
      >
        <div ref={container} class="cytoscape" />
        {drawn.value && <Overlay {...drawn.value} />}
      </div>
      <p id={helpId} hidden>
        {translate(KEY_HELP)}
      </p>
      {isPanned.value && (
        <div class="refit">
          <IconButton icon="fit" label={t`Fit to view`} onClick={() => picture.current?.fit()} />
        </div>
      )}
    </>
  );
}
