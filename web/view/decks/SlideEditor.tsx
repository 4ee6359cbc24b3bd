import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Step } from '../../explain/step';
import { plain } from '../../i18n/translate';
import { isInWords } from '../../slides/content';
import { canVary } from '../../slides/generators/generator';
import { pressesIn } from '../../slides/presses';
import { resolve } from '../../slides/resolve';
import type { ResolvedQuestion, ResolvedSlide } from '../../slides/resolved';
import type { Slide } from '../../slides/slide';
import { useJob, useViewOverrides } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { TaskStatus } from '../controls/TaskStatus';
import { TextField } from '../controls/TextField';
import { SidePanelView } from '../player/SidePanelView';
import { ContentFields } from './ContentFields';
import { QuestionFields } from './QuestionFields';
import { Still } from './Still';
import { useDecks } from './use-decks';

function KeyBox({ slide, question: { key } }: { slide: Slide; question: ResolvedQuestion }): JSX.Element {
  return (
    <section class="stack tighter answer-key" aria-label={t`Key`}>
      {key.doubt && (
        <p class="callout error" role="alert">
          {key.doubt}
        </p>
      )}
      <p>
        <b>{t`Key.`}</b> <Sentence words={key.words} /> {key.rule && <span class="muted">{plain(key.rule)}</span>}
      </p>
      <Still doc={slide.doc} step={key.step} width={380} height={220} />
    </section>
  );
}

interface PreviewProps {
  readonly label: string;
  readonly heading: string;
  readonly slide: Slide;
  readonly step: Step;
  /** The steps whose words are shown. */
  readonly told: readonly Step[];
}

function Preview({ label, heading, slide, step, told }: PreviewProps): JSX.Element {
  return (
    <section class="stack tighter" aria-label={label}>
      <p class="small">
        <b>{heading}</b> {told.map(({ words }) => plain(words ?? '')).join(' ')}
      </p>
      <Still doc={slide.doc} step={step} width={380} height={220} />
      {step.sidePanel && step.sidePanel.kind !== 'lesson' && <SidePanelView sidePanel={step.sidePanel} />}
    </section>
  );
}

/** What the slide shows before and after its answer, or how it ends if it has no question. */
function Previews({ slide, resolved }: { slide: Slide; resolved: ResolvedSlide }): JSX.Element | null {
  const { steps, question, explanation } = resolved;
  const ending = (question ? explanation : steps)?.at(-1);
  if (!question) {
    if (!ending || ['network', 'lesson'].includes(slide.exhibit.kind)) return null;
    return (
      <Preview
        label={t`Ending`}
        heading={t`This is the last thing that the slide shows.`}
        slide={slide}
        step={ending}
        told={[ending]}
      />
    );
  }
  return (
    <>
      {isInWords(slide) ? (
        <Preview
          label={t`Before the answer`}
          heading={t`Students see this before they answer.`}
          slide={slide}
          step={question.step}
          told={steps}
        />
      ) : (
        <KeyBox slide={slide} question={question} />
      )}
      {ending && (
        <Preview
          label={t`After the answer`}
          heading={t`This comes only after the answer.`}
          slide={slide}
          step={ending}
          told={[ending]}
        />
      )}
    </>
  );
}

function SlideActions({ slide, count }: { slide: Slide; count: number }): JSX.Element {
  const decks = useDecks();
  const place = decks.place.value;
  const action = (label: string, run: () => unknown, once = false): JSX.Element => (
    <button type="button" class="link" data-once={once ? '' : undefined} onClick={run}>
      {label}
    </button>
  );
  return (
    <div class="row wide-gaps small">
      <h2>{t`Slide ${{ number: place + 1 }}`}</h2>
      {place > 0 && action(t`Earlier`, () => decks.moveSlide(place, place - 1))}
      {place + 1 < count && action(t`Later`, () => decks.moveSlide(place, place + 1))}
      {action(t`Duplicate`, () => decks.add(slide), true)}
      {action(t`Remove`, () => decks.removeSlide(), true)}
    </div>
  );
}

export function SlideEditor({ slide }: { slide: Slide }): JSX.Element {
  const decks = useDecks();
  const { doc, exhibit, question, crowds, names, explains } = slide;
  // Words do not change a key, so typing them does not start the engine.
  const asked = question && { ...question, wording: undefined };
  const job = useJob(
    (ask) => resolve(ask, { ...slide, question: asked }),
    [doc, exhibit, crowds, names, explains, JSON.stringify(asked)],
  );
  const [resolved, fault] = [job.value, job.task.error.value];
  const isPlain = exhibit.kind === 'network';
  useViewOverrides({
    hint: isPlain
      ? t`Pick a person to make them an attacker on this slide. Press Draw to change its network.`
      : t`This is the slide’s network. Press Draw to change it.`,
    ...(!isPlain && { pick: 'inspect' }),
  });
  const presses = resolved ? pressesIn(resolved) : 0;
  const isVaried = decks.deck.value?.variants && canVary(question);
  return (
    <>
      <SlideActions slide={slide} count={decks.deck.value?.slides.length ?? 0} />
      <TextField
        showsName
        name={t`Caption`}
        rows={2}
        value={slide.caption}
        onChange={(caption) => decks.editSlide({ caption }, 'caption')}
      />
      {question && decks.assignments.ofDeck(decks.id.value ?? '').length > 0 && (
        <p class="callout small">
          {t`Changes here do not change the homework that you have already set. To correct its key, press Mark.`}
        </p>
      )}
      <ContentFields slide={slide} />
      <QuestionFields slide={slide} usualTask={resolved?.question ? plain(resolved.question.task) : ''} />
      <TaskStatus task={job.task} label={t`Working out the key…`} />
      {fault && (
        <p class="callout error" role="alert">
          {fault}
        </p>
      )}
      {resolved && <Previews slide={slide} resolved={resolved} />}
      {resolved && (
        <p class="muted small">
          {t`On the projector this slide takes ${plural(presses, { one: '# press', other: '# presses' })}.`}{' '}
          {!decks.deck.value?.slides.some((other) => other.question) &&
            t`With a question, the deck can be set as homework.`}
          {isVaried &&
            t`In homework, each student gets a different network for this question, so write only what is true on any network.`}
        </p>
      )}
    </>
  );
}
