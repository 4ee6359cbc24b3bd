import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { pressesIn } from '../../slides/presses';
import type { ResolvedSlide } from '../../slides/resolved';
import { hasNetwork, type Slide } from '../../slides/slide';
import { WorkspaceContext } from '../context';
import { ProjectedSlide } from '../player/ProjectedSlide';
import { useSlideWorkspace } from '../player/slide-hooks';
import { ImageChooser } from './ImageFields';
import type { Resolution } from './use-resolved-slide';

const SMALLEST_WIDTH = 1280;

/** Lays its content out on a projector's 16 by 9, and scales that down to the room that there is. */
function ScaledScreen({ children }: { children: ComponentChildren }): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = room.current;
    if (!element) return undefined;
    function fit(shown: HTMLElement): void {
      // The picture's people and names follow the window's width, so the screen does too.
      const width = Math.max(SMALLEST_WIDTH, innerWidth);
      shown.style.setProperty('--width', `${width}px`);
      shown.style.setProperty('--scale', String(Math.min(shown.clientWidth, (shown.clientHeight * 16) / 9) / width));
    }
    fit(element);
    const observer = new ResizeObserver(() => fit(element));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={room} class="scaled-screen" role="img" aria-label={t`The slide as it will be projected`}>
      <div class="projector projected" inert>
        {children}
      </div>
    </div>
  );
}

function Projected({ slide, press }: { slide: ResolvedSlide; press: number }): JSX.Element {
  return (
    <WorkspaceContext value={useSlideWorkspace(slide.doc)}>
      <ProjectedSlide slide={slide} press={press} idea={null} onIdea={() => undefined} steer={undefined} />
    </WorkspaceContext>
  );
}

const isBlank = (slide: Slide): boolean =>
  !(hasNetwork(slide) || slide.caption || slide.text || slide.image || slide.question || slide.second) &&
  slide.exhibit.kind === 'network';

export function SlidePreview({
  slide,
  resolution: { shown, task },
}: {
  slide: Slide;
  resolution: Resolution;
}): JSX.Element {
  const [wanted, setWanted] = useState(0);
  if (isBlank(slide))
    return (
      <div class="stage-message">
        <p>{t`This slide is empty. Paste or drop a PNG or JPEG here, or write the slide’s text.`}</p>
        <ImageChooser label={t`Choose an image…`} />
      </div>
    );
  if (task.error.value)
    return (
      <p class="stage-message">
        {t`This slide cannot be shown yet.`} {task.error.value}
      </p>
    );
  const count = shown ? pressesIn(shown) : 1;
  const press = Math.min(wanted, count - 1);
  const stepper = (label: string, to: number): JSX.Element => (
    <button
      type="button"
      class="quiet"
      aria-disabled={to < 0 || to >= count}
      onClick={() => setWanted(Math.max(0, Math.min(count - 1, to)))}
    >
      {label}
    </button>
  );
  return (
    <>
      <ScaledScreen>{shown && <Projected slide={shown} press={press} />}</ScaledScreen>
      {count > 1 && (
        <div class="row small preview-steps">
          {stepper(t`Previous step`, press - 1)}
          <span class="muted">{t`Step ${{ number: press + 1 }} of ${count}`}</span>
          {stepper(t`Next step`, press + 1)}
        </div>
      )}
    </>
  );
}
