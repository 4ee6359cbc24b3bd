import { t } from '@lingui/core/macro';
import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { sentences } from '../../i18n/lists';
import { letters } from '../../model/names';
import type { Playable } from '../../slides/playable';
import { pressAt, pressesIn } from '../../slides/presses';
import type { ResolvedQuestion, ResolvedSlide } from '../../slides/resolved';
import { runsLocally } from '../../state/links';
import { PageContext, usePage, WorkspaceContext } from '../context';
import { Markdown } from '../controls/Markdown';
import { Sentence } from '../controls/Sentence';
import { LocalOnly } from '../dialogs/LinkBox';
import { OtherCommands } from '../player/Controls';
import { type Commands, takeKey } from '../player/commands';
import { Options } from '../player/Options';
import { useSlideWorkspace } from '../player/slide-hooks';
import { Clock } from './Clock';
import { NextStep } from './NextStep';
import { InPopup } from './popup';

function Answer({ question }: { question: ResolvedQuestion }): JSX.Element {
  const { input, key, task, isPoll } = question;
  const order = input.kind === 'choice' ? (input.order ?? [...input.options.keys()]) : [];
  const place = order.indexOf(key.reply.number ?? -1);
  return (
    <section class="stack tight">
      <h2>{isPoll ? t`Poll` : t`Answer`}</h2>
      <p class="muted">
        <Sentence words={task} inert />
      </p>
      {isPoll ? (
        <Options question={question} revealed={false} />
      ) : (
        <p class="callout good">
          {place >= 0 && <b>{`${letters(place)}: `}</b>}
          <Sentence words={sentences(key.words, key.doubt)} inert />
        </p>
      )}
    </section>
  );
}

interface Props {
  readonly popup: Window;
  readonly playable: Playable;
  readonly index: number;
  readonly press: number;
  /** Undefined while it is prepared, if it cannot be shown, and after the last slide. */
  readonly slide: ResolvedSlide | undefined;
  /** What the projector shows in place of the slide. */
  readonly cover: 'invitation' | 'what-if' | undefined;
  readonly startTime: Signal<number | undefined>;
  readonly commands: Commands;
}

function PresenterView({ playable, index, press, slide, cover, startTime, commands }: Props): JSX.Element {
  const { count, title, minutes } = playable;
  const [number, isOver] = [index + 1, index >= count];
  const presses = slide ? pressesIn(slide) : 1;
  const showsCode = cover === 'invitation' || (slide && pressAt(slide, press).step.sidePanel?.kind === 'lesson');
  return (
    <main class="presenter">
      <header class="stack tighter">
        <h1>
          {isOver
            ? title
            : presses > 1
              ? t`Slide ${number} of ${count}, step ${{ step: press + 1 }} of ${presses}`
              : t`Slide ${number} of ${count}`}
        </h1>
        <Clock start={startTime} minutes={minutes} index={index} />
      </header>
      <div class="stack current">
        {cover && (
          <p class="callout" role="status">
            {cover === 'invitation'
              ? t`The projector shows the QR code. Next returns to the slide.`
              : t`Change the network in the projector’s window. Next returns to the slide.`}
          </p>
        )}
        {showsCode && runsLocally && (
          <p class="callout error">
            <LocalOnly />
          </p>
        )}
        {isOver && <p class="muted">{t`That was the last slide. Press Escape to end the presentation.`}</p>}
        {slide && (
          <section class="stack tight notes">
            <h2>{t`Notes`}</h2>
            {slide.notes ? <Markdown text={slide.notes} /> : <p class="muted">{t`This slide has no notes.`}</p>}
          </section>
        )}
        {slide?.question && <Answer question={slide.question} />}
      </div>
      {!isOver && <NextStep playable={playable} index={index} slide={slide} press={press} />}
      <nav class="row" aria-label={t`Presentation`}>
        <button type="button" onClick={() => commands.step(-1)}>
          {t`Previous`}
        </button>
        <button type="button" class="primary" onClick={() => commands.step(1)}>
          {t`Next`}
        </button>
        <OtherCommands commands={commands} />
      </nav>
    </main>
  );
}

/** What only the lecturer sees. Its keys and buttons act on the projector. */
export function PresenterWindow(props: Props): JSX.Element {
  const { popup, commands } = props;
  // With the projector's workspace, pointing at a name in the answer would show the room who it is.
  const [page, workspace] = [usePage(), useSlideWorkspace(undefined)];
  useLayoutEffect(() => {
    const { document } = popup;
    const onKey = (event: KeyboardEvent): void => takeKey(event, commands);
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  });
  return (
    <InPopup popup={popup}>
      <PageContext value={page}>
        <WorkspaceContext value={workspace}>
          <PresenterView {...props} />
        </WorkspaceContext>
      </PageContext>
    </InPopup>
  );
}
