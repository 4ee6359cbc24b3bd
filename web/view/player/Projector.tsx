import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Playable } from '../../slides/playable';
import type { Reply } from '../../slides/resolved';
import { addressOf, runsLocally } from '../../state/links';
import { usePage, WorkspaceContext } from '../context';
import { useJob, useListener } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { QrCode } from '../controls/QrCode';
import { LocalOnly } from '../dialogs/LinkBox';
import { ProjectedSlide, pressesIn } from './ProjectedSlide';
import { useSlideWorkspace, useSteering } from './slide-hooks';

const STEPS: Readonly<Record<string, 1 | -1>> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  ' ': 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};
/** A clicker's third button sends B or a full stop. */
const QR_KEYS = ['q', 'b', '.'];
const CONTROLS_MS = 3000;
const LONGEST_SPELLED_OUT = 90;

/**
 * Where a browser refuses full screen, the slide still fills the window. After a reload it refuses until a key is
 * pressed, so this returns a way to ask again.
 */
function useFullScreen(onLeave: () => void): () => void {
  const past = useRef({ entered: false, unloading: false }).current;
  function enter(): void {
    if (!past.entered) document.documentElement.requestFullscreen?.().catch(() => undefined);
  }
  useLayoutEffect(() => {
    // A reload leaves full screen too, and must not count as End.
    const onUnload = (): void => {
      past.unloading = true;
    };
    addEventListener('beforeunload', onUnload);
    enter();
    return () => {
      removeEventListener('beforeunload', onUnload);
      if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
    };
  }, []);
  useListener('fullscreenchange', () => {
    if (document.fullscreenElement) past.entered = true;
    else if (!past.unloading) onLeave();
  });
  return enter;
}

/** Whether the pointer has moved in the last few seconds. */
function usePointerMoved(): boolean {
  const [movedAt, setMovedAt] = useState(1);
  useListener('pointermove', () => setMovedAt(Date.now()));
  useListener('pointerdown', () => setMovedAt(Date.now()));
  useEffect(() => {
    const timer = setTimeout(() => setMovedAt(0), CONTROLS_MS);
    return () => clearTimeout(timer);
  }, [movedAt]);
  return movedAt > 0;
}

function Controls(props: {
  step: (by: 1 | -1) => void;
  onInvite: (() => void) | undefined;
  onEnd: () => void;
}): JSX.Element {
  const { step, onInvite, onEnd } = props;
  return (
    <nav class={usePointerMoved() ? 'row tight controls' : 'row tight controls resting'} aria-label={t`Presentation`}>
      <IconButton icon="back" label={t`Previous`} shortcut={t`Page Up`} onClick={() => step(-1)} />
      <IconButton icon="next" label={t`Next`} shortcut={t`Page Down`} onClick={() => step(1)} />
      {onInvite && (
        <button type="button" class="quiet" onClick={onInvite}>
          {t`QR code (Q)`}
        </button>
      )}
      <button type="button" class="quiet" onClick={onEnd}>
        {t`End`}
      </button>
    </nav>
  );
}

function Invitation({ playable, index }: { playable: Playable; index: number }): JSX.Element {
  const job = useJob(async (ask) => addressOf((await playable.link?.(ask, index)) ?? {}), [index], 'files');
  const link = job.value;
  return (
    <div class="invitation whole">
      {link && <QrCode text={link} />}
      <p>
        {job.task.error.value ??
          (link && link.length <= LONGEST_SPELLED_OUT
            ? t`Try this slide yourself: ${link}`
            : t`Try this slide yourself.`)}
      </p>
      {link && runsLocally && (
        <p class="small">
          <LocalOnly />
        </p>
      )}
    </div>
  );
}

function Preparing({ title, children }: { title?: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="interlude preparing" role="status">
      <b>{title}</b>
      <p class="muted">{t`Preparing the slide…`}</p>
      <progress aria-label={t`Preparing`} />
      {children}
    </div>
  );
}

/** In place of the projector, while its slides are made or if they cannot be. */
export function ProjectorWait({ fault }: { fault?: string | null | undefined }): JSX.Element {
  const { router } = usePage();
  useListener('keydown', ({ key }) => key === 'Escape' && router.endPresentation());
  return (
    <main class="projector">
      {fault ? (
        <div class="interlude">
          <h1>{fault}</h1>
          <button type="button" onClick={() => router.endPresentation()}>
            {t`End`}
          </button>
        </div>
      ) : (
        <Preparing />
      )}
    </main>
  );
}

interface Props {
  readonly playable: Playable;
  /** Is told the slide at which the presentation was ended. */
  readonly onEnd?: (slide: number) => void;
  readonly onAnswerShown?: () => void;
}

/** Shows nothing but the slide that the address names. A clicker's two keys ask, reveal and go on. */
export function Projector({ playable, onEnd, onAnswerShown }: Props): JSX.Element {
  const { router, notices } = usePage();
  const { slide: index = 0, press = 0 } = router.presentation.value ?? {};
  function setPlace(slide: number, nextPress: number): void {
    const presentation = router.presentation.peek();
    if (presentation) router.present({ ...presentation, slide, press: nextPress });
  }
  const [idea, setIdea] = useState<Reply | null>(null);
  const [inviting, setInviting] = useState(false);
  const isOver = index >= playable.count;
  const job = useJob(isOver ? null : (ask) => playable.resolve(ask, index), [playable, index]);
  const [resolved, fault] = [job.value, job.task.error.value];
  const workspace = useSlideWorkspace(resolved?.doc, resolved);
  const [slide, steer] = useSteering(resolved, press, (next) => setPlace(index, next));
  const presses = slide ? pressesIn(slide) : fault || isOver ? 1 : undefined;
  // The steps that a touch added are lost in a reload, and the address may then point past the slide's end.
  const hasShown = useRef(false);
  useLayoutEffect(() => {
    if (presses === undefined) return;
    const isFirstShown = !hasShown.current;
    hasShown.current = true;
    if (isFirstShown && press >= presses) setPlace(index, 0);
    else if (press < 0) setPlace(index, Math.max(0, presses + press));
    else if (press >= presses) setPlace(isOver ? index : index + 1, 0);
  }, [index, press, presses]);

  const end = (): void => {
    onEnd?.(isOver ? 0 : index);
    router.endPresentation();
  };
  const dismiss = (): void => (inviting ? setInviting(false) : end());
  const enterFullScreen = useFullScreen(dismiss);
  function step(by: 1 | -1): void {
    enterFullScreen();
    const closesOverlay = inviting || (idea !== null && by < 0);
    setIdea(null);
    setInviting(false);
    // Nobody has seen a slide that is still being prepared, so a press must not pass it.
    if (closesOverlay || (presses === undefined && by > 0)) return;
    // Two presses may come before the next render, so the place is read again.
    const now = router.presentation.peek() ?? { slide: index, press };
    if ((now.press === 0 || presses === undefined) && by < 0)
      setPlace(Math.max(0, now.slide - 1), now.slide > 0 ? -1 : 0);
    else setPlace(now.slide, now.press + by);
  }
  const invite = playable.link && !isOver ? () => setInviting(!inviting) : undefined;
  useListener('keydown', (event) => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const by = STEPS[key];
    if (event.defaultPrevented || ctrlKey || metaKey || altKey || (key === ' ' && target instanceof HTMLButtonElement))
      return;
    if (by) step(by);
    else if (QR_KEYS.includes(key.toLowerCase())) invite?.();
    else if (key === 'Escape') dismiss();
    else return;
    event.preventDefault();
  });

  return (
    <WorkspaceContext value={workspace}>
      <main class="projector">
        {slide && press >= 0 && press < pressesIn(slide) && (
          <ProjectedSlide
            key={index}
            slide={slide}
            press={press}
            idea={idea}
            onIdea={setIdea}
            steer={steer}
            onAnswerShown={onAnswerShown}
          />
        )}
        {presses === undefined && (
          <Preparing key={index} title={playable.title}>
            {index + 1 < playable.count && (
              <button type="button" onClick={() => setPlace(index + 1, 0)}>
                {t`Skip it`}
              </button>
            )}
          </Preparing>
        )}
        {(isOver || fault) && (
          <div class="interlude">
            <h1>{isOver ? playable.title : t`Slide ${{ number: index + 1 }} cannot be shown`}</h1>
            <p class="muted">{isOver ? t`That was the last slide. Press Escape to end the presentation.` : fault}</p>
          </div>
        )}
        {inviting && <Invitation playable={playable} index={index} />}
        {playable.count > 1 && !isOver && <p class="page-number">{`${index + 1} / ${playable.count}`}</p>}
        <Controls step={step} onInvite={invite} onEnd={end} />
        <p class="visually-hidden announcement" aria-live="polite">
          {notices.announcement}
        </p>
      </main>
    </WorkspaceContext>
  );
}
