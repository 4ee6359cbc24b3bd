import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Step } from '../../explain/step';
import { plain } from '../../i18n/translate';
import { DECK_LIMITS } from '../../model/limits';
import { isInWords } from '../../slides/content';
import { canVary } from '../../slides/generators/generator';
import type { ResolvedQuestion, ResolvedSlide } from '../../slides/resolved';
import { hasNetwork, type Slide } from '../../slides/slide';
import { useViewOverrides } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { TaskStatus } from '../controls/TaskStatus';
import { TextField } from '../controls/TextField';
import { SidePanelView } from '../player/SidePanelView';
import { FormulaField } from './FormulaField';
import { ImageFields } from './ImageFields';
import { NetworkFields } from './NetworkFields';
import { NotesFields } from './NotesFields';
import { QuestionFields } from './QuestionFields';
import { Still } from './Still';
import { useDecks } from './use-decks';
import type { Resolution } from './use-resolved-slide';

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

/** The parts that the slide has come first. An empty slide is waiting for its image. */
function partsInOrder(slide: Slide): ('text' | 'image' | 'network' | 'question')[] {
  const has = {
    text: slide.text !== undefined,
    image: slide.image !== undefined || !(slide.text || slide.question || hasNetwork(slide)),
    network: hasNetwork(slide),
    question: slide.question !== undefined || slide.exhibit.kind !== 'network',
  };
  return (['text', 'image', 'network', 'question'] as const).toSorted((a, b) => Number(has[b]) - Number(has[a]));
}

export function SlideEditor({
  slide,
  resolution: { resolved, task },
}: {
  slide: Slide;
  resolution: Resolution;
}): JSX.Element {
  const decks = useDecks();
  const { exhibit, question } = slide;
  const fault = task.error.value;
  const isPlain = exhibit.kind === 'network';
  useViewOverrides({
    hint: isPlain
      ? t`Pick a person to make them an attacker on this slide. Press Draw to change its network.`
      : t`This is the slide’s network. Press Draw to change it.`,
    ...(!isPlain && { pick: 'inspect' }),
  });
  // The order is fixed when the slide is chosen, so that no field moves while the teacher works.
  const order = useMemo(() => partsInOrder(slide), [decks.place.value, decks.deck.value?.slides.length]);
  const isVaried = decks.deck.value?.variants && canVary(question);
  const setText = (text: string): void => decks.editSlide({ text: text || undefined }, 'text');
  const parts = {
    text: (
      <section key="text" class="stack tighter slide-part">
        <FormulaField
          showsName
          syntax="markdown"
          name={t`Text`}
          rows={slide.text === undefined ? 2 : 7}
          limit={DECK_LIMITS.markdown}
          value={slide.text ?? ''}
          onChange={setText}
        />
        <p class="muted small">
          <Sentence
            words={msg`Write <code># Heading</code>, <code>- point</code> or <code>**bold**</code>. Put TeX between dollar signs, as in <code>${{ inline: '$k \\ge 1$' }}</code>, or between two of them for a line of its own.`}
          />
        </p>
      </section>
    ),
    image: <ImageFields key="image" slide={slide} />,
    network: <NetworkFields key="network" slide={slide} />,
    question: (
      <section key="question" class="stack tight slide-part">
        <QuestionFields slide={slide} usualTask={resolved?.question ? plain(resolved.question.task) : ''} />
        {question && decks.assignments.ofDeck(decks.id.value ?? '').length > 0 && (
          <p class="callout small">
            {t`Changes here do not change the homework that you have already set. To correct its key, press Mark.`}
          </p>
        )}
        <TaskStatus task={task} label={t`Working out the key…`} />
        {fault && (
          <p class="callout error" role="alert">
            {fault}
          </p>
        )}
        {resolved && hasNetwork(slide) && <Previews slide={slide} resolved={resolved} />}
        {isVaried && (
          <p class="muted small">
            {t`In homework, each student gets a different network for this question, so write only what is true on any network.`}
          </p>
        )}
        {!decks.deck.value?.slides.some((other) => other.question) && (
          <p class="muted small">{t`With a question, the deck can be set as homework.`}</p>
        )}
      </section>
    ),
  };
  return (
    <>
      <SlideActions slide={slide} count={decks.deck.value?.slides.length ?? 0} />
      <TextField
        showsName
        name={t`Caption`}
        rows={slide.caption ? 2 : 1}
        placeholder={t`A line of plain text at the top of the slide`}
        value={slide.caption}
        onChange={(caption) => decks.editSlide({ caption }, 'caption')}
      />
      {order.map((part) => parts[part])}
      <NotesFields key={decks.place.value} slide={slide} />
    </>
  );
}
