import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Playable } from '../../slides/playable';
import { pressAt, pressesIn } from '../../slides/presses';
import { hasPicture, type Reply } from '../../slides/resolved';
import { addressOf } from '../../state/links';
import type { Workspace } from '../../state/workspace';
import { DrawingContext, usePage, WorkspaceContext } from '../context';
import { useJob, useListener } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { QrCode } from '../controls/QrCode';
import { LocalLinkNote } from '../dialogs/LinkBox';
import { useStartTime } from '../presenter/Clock';
import { PresenterWindow } from '../presenter/PresenterWindow';
import { usePopup } from '../presenter/popup';
import { Controls } from './Controls';
import { type Commands, takeKey } from './commands';
import { ProjectedSlide } from './ProjectedSlide';
import { useSlideWorkspace, useSteering } from './slide-hooks';
import { useFullScreen } from './use-full-screen';
import { docShownIn, WhatIf, type WhatIfStart } from './WhatIf';

const LONGEST_SPELLED_OUT = 90;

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
      {link && <LocalLinkNote />}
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
  const [whatIf, setWhatIf] = useState<WhatIfStart | null>(null);
  const presenter = usePopup(t`Presenter window`);
  const startTime = useStartTime();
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
  const dismiss = (): void => (inviting ? setInviting(false) : whatIf ? setWhatIf(null) : end());
  // A browser leaves full screen to open a window, and the lecturer leaves it to move this one to the projector.
  const fullScreen = useFullScreen(() => presenter.window || presenter.refusal || dismiss());
  function step(by: 1 | -1): void {
    if (!presenter.window) fullScreen?.();
    const closesOverlay = inviting || whatIf !== null || (idea !== null && by < 0);
    setIdea(null);
    setInviting(false);
    if (!inviting) setWhatIf(null);
    // Nobody has seen a slide that is still being prepared, so a press must not pass it.
    if (closesOverlay || (presses === undefined && by > 0)) return;
    // Two presses may come before the next render, so the place is read again.
    const now = router.presentation.peek() ?? { slide: index, press };
    if ((now.press === 0 || presses === undefined) && by < 0)
      setPlace(Math.max(0, now.slide - 1), now.slide > 0 ? -1 : 0);
    else setPlace(now.slide, now.press + by);
  }
  // Back and Forward move to another step too.
  useLayoutEffect(() => setWhatIf(null), [index, press]);
  // The presenter window shows the answer from the start, and a what-if shows the crowds.
  const mayShowAnswer = Boolean(slide?.question && (presenter.window || whatIf));
  useLayoutEffect(() => {
    if (mayShowAnswer) onAnswerShown?.();
  }, [slide, mayShowAnswer]);

  const isShown = slide !== undefined && press >= 0 && press < pressesIn(slide);
  const hasDrawing =
    isShown &&
    hasPicture(slide) &&
    slide.doc.positions !== null &&
    pressAt(slide, press).step.sidePanel?.kind !== 'lesson';
  function startWhatIf(drawnIn: Workspace, edit?: WhatIfStart['edit']): void {
    const isFirst = drawnIn === workspace;
    const second = isFirst ? slide?.second : docShownIn(drawnIn);
    const { nameless, network } = drawnIn.graphView.scene.peek();
    const hidesNames = nameless === true || network.names.includes('');
    setWhatIf({ docs: [docShownIn(workspace), ...(second ? [second] : [])], first: isFirst ? 0 : 1, hidesNames, edit });
    setIdea(null);
    setInviting(false);
  }
  const commands: Commands = {
    step,
    whatIf: whatIf ? () => setWhatIf(null) : hasDrawing ? () => startWhatIf(workspace) : undefined,
    invite: playable.link && !isOver ? () => setInviting(!inviting) : undefined,
    dismiss,
    end,
  };
  const ownCommands = { ...commands, openPresenter: presenter.open, fullScreen };
  useListener('keydown', (event) => takeKey(event, ownCommands));

  return (
    <WorkspaceContext value={workspace}>
      <main class="projector">
        {whatIf && <WhatIf start={whatIf} onClose={() => setWhatIf(null)} />}
        {isShown && !whatIf && (
          <DrawingContext value={startWhatIf}>
            <ProjectedSlide
              key={index}
              slide={slide}
              press={press}
              idea={idea}
              onIdea={setIdea}
              steer={steer}
              onAnswerShown={onAnswerShown}
            />
          </DrawingContext>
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
        <Controls commands={ownCommands} />
        {presenter.refusal && (
          <p class="callout error blocked" role="alert">
            {t`The browser blocked the presenter window. Allow pop-ups for this page in the address bar, and press P again.`}
            <IconButton icon="close" label={t`Close`} onClick={presenter.refusal.dismiss} />
          </p>
        )}
        {presenter.window && (
          <PresenterWindow
            popup={presenter.window}
            playable={playable}
            index={index}
            press={Math.max(0, press)}
            slide={slide}
            cover={inviting ? 'invitation' : whatIf ? 'what-if' : undefined}
            startTime={startTime}
            commands={commands}
          />
        )}
        <p class="visually-hidden announcement" aria-live="polite">
          {notices.announcement}
        </p>
      </main>
    </WorkspaceContext>
  );
}
