import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Playable } from '../../slides/playable';
import type { Reply } from '../../slides/resolved';
import { dropBookmark, markPlace, markShow, type Place } from '../../state/bookmark';
import { addressOf, runsLocally } from '../../state/links';
import type { Presentation } from '../../state/page';
import { usePage, WorkspaceContext } from '../context';
import { useJob, useListener } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { QrCode } from '../controls/QrCode';
import { LOCAL_ONLY } from '../dialogs/LinkBox';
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

/** Notes the place for a reload, for as long as the presentation lasts. */
function useBookmark(playable: Playable, place: Place): void {
  const { stores, tab } = usePage();
  useLayoutEffect(() => {
    markShow(stores, { title: playable.title, source: playable.source?.(), tab: tab.peek(), hash: location.hash });
    return () => dropBookmark(stores);
  }, [playable]);
  useLayoutEffect(() => markPlace(stores, place), [playable, place.index, place.press]);
}

/** Whether the pointer has moved of late. */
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
    <nav class={usePointerMoved() ? 'row tight controls' : 'row tight controls resting'} aria-label="Presentation">
      <IconButton icon="back" label="Previous" shortcut="Page Up" onClick={() => step(-1)} />
      <IconButton icon="next" label="Next" shortcut="Page Down" onClick={() => step(1)} />
      {onInvite && (
        <button type="button" class="quiet" onClick={onInvite}>
          QR code (Q)
        </button>
      )}
      <button type="button" class="quiet" onClick={onEnd}>
        End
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
          `Try this slide yourself${link && link.length <= LONGEST_SPELLED_OUT ? `: ${link}` : '.'}`}
      </p>
      {link && runsLocally && <p class="small">{LOCAL_ONLY}</p>}
    </div>
  );
}

export function Preparing({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="interlude preparing" role="status">
      <b>{title}</b>
      <p class="muted">Preparing the slide…</p>
      <progress aria-label="Preparing" />
      {children}
    </div>
  );
}

/** Only the slide. A clicker's two keys ask, reveal and go on. */
export function Projector({ playable, start, startPress = 0, onEnd }: Presentation): JSX.Element {
  const { presented, notices } = usePage();
  const [{ index, press }, setPlace] = useState<Place>({ index: start, press: startPress });
  const [idea, setIdea] = useState<Reply | null>(null);
  const [inviting, setInviting] = useState(false);
  const isOver = index >= playable.count;
  const job = useJob(isOver ? null : (ask) => playable.resolve(ask, index), [playable, index]);
  const [resolved, fault] = [job.value, job.task.error.value];
  const workspace = useSlideWorkspace(resolved?.doc, resolved);
  const [slide, steer] = useSteering(resolved, press, (next) => setPlace({ index, press: next }));
  // A steered attempt is not kept, so a reload begins its slide again.
  useBookmark(playable, { index, press: slide === resolved ? press : 0 });
  const presses = slide ? pressesIn(slide) : fault || isOver ? 1 : undefined;
  useLayoutEffect(() => {
    if (presses === undefined) return;
    if (press < 0) setPlace({ index, press: Math.max(0, presses + press) });
    else if (press >= presses) setPlace(isOver ? { index, press: 0 } : { index: index + 1, press: 0 });
  }, [index, press, presses]);

  const end = (): void => {
    onEnd?.(isOver ? 0 : index);
    presented.value = null;
  };
  const dismiss = (): void => (inviting ? setInviting(false) : end());
  const enterFullScreen = useFullScreen(dismiss);
  function step(by: 1 | -1): void {
    enterFullScreen();
    const isAside = inviting || (idea !== null && by < 0);
    setIdea(null);
    setInviting(false);
    // Nobody has seen a slide that is still being prepared, so a press must not pass it.
    if (isAside || (presses === undefined && by > 0)) return;
    setPlace((now) =>
      (now.press === 0 || presses === undefined) && by < 0
        ? { index: Math.max(0, now.index - 1), press: now.index > 0 ? -1 : 0 }
        : { ...now, press: now.press + by },
    );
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
          <ProjectedSlide key={index} slide={slide} press={press} idea={idea} onIdea={setIdea} steer={steer} />
        )}
        {presses === undefined && (
          <Preparing key={index} title={playable.title}>
            {index + 1 < playable.count && (
              <button type="button" onClick={() => setPlace({ index: index + 1, press: 0 })}>
                Skip it
              </button>
            )}
          </Preparing>
        )}
        {(isOver || fault) && (
          <div class="interlude">
            <h1>{isOver ? playable.title : `Slide ${index + 1} cannot be shown`}</h1>
            <p class="muted">{isOver ? 'That was the last slide. Escape ends the presentation.' : fault}</p>
          </div>
        )}
        {inviting && <Invitation playable={playable} index={index} />}
        {playable.count > 1 && !isOver && (
          <p class="page-number">
            {index + 1} / {playable.count}
          </p>
        )}
        <Controls step={step} onInvite={invite} onEnd={end} />
        <p class="visually-hidden announcement" aria-live="polite">
          {notices.announcement}
        </p>
      </main>
    </WorkspaceContext>
  );
}
