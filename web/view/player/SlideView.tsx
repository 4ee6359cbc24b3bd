import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Step } from '../../explain/step';
import { fittingReply, missingReply, stepWithReply } from '../../slides/replies';
import {
  hasPicture,
  type Input,
  type Judgement,
  type Reply,
  type ResolvedQuestion,
  type ResolvedSlide,
} from '../../slides/resolved';
import { isTitleSlide } from '../../slides/title-slide';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { DistanceNote } from '../explore/DistanceNote';
import { Verdict } from '../explore/Verdict';
import { CurrentLine } from '../playback/Listing';
import { Changes } from './Changes';
import { NetworkTable } from './NetworkTable';
import { ReplyFields } from './ReplyFields';
import { Scroller } from './Scroller';
import { SidePanelView } from './SidePanelView';
import { SlideText } from './SlideText';
import { pickedIn, usePicking, useSteering, useStep } from './slide-hooks';
import { Tried } from './Tried';
import { WorkedAnswer } from './WorkedAnswer';

const LOOKS: Record<Judgement['mark'], string> = {
  right: 'callout good',
  partly: 'callout',
  wrong: 'callout error',
  open: 'callout',
};

const pickUpTo = (limit: number): string =>
  t`Pick up to ${limit} attackers. If you pick one more, it replaces the first.`;

/** What a pick does, where the task does not say. */
function howTo(input: Input, showsCrowds: boolean): string {
  if (input.kind === 'links') return t`Pick two people to link them. Pick the same two again to remove the link.`;
  if (input.kind === 'changes') return t`Pick two people to add or remove their link.`;
  if (input.kind === 'attackers' && input.most) return pickUpTo(input.most);
  if (input.kind !== 'number' || !input.explore) return '';
  if (!showsCrowds) return t`You can mark a person as an attacker, but you must count the distances yourself.`;
  return input.explore === 1
    ? t`Pick a person to try them as the attacker. Then pick another person to compare.`
    : pickUpTo(input.explore);
}

/** The key's picture, whose links must not be taken for the student's own. */
const keyStep = ({ key: { step, reply } }: ResolvedQuestion): Step =>
  reply.links ? { ...step, legend: { ...step.legend, 'new-link': t`link in the answer` } } : step;

export interface Onward {
  readonly label: string;
  readonly go: () => void;
}

export interface SlideProps {
  readonly slide: ResolvedSlide;
  readonly reply: Reply;
  readonly onReply: (reply: Reply) => void;
  /** Without it there is no Check. */
  readonly feedback: boolean;
  readonly onward: Onward | undefined;
  /** The way on opens only after a right reply. */
  readonly mustSolve?: boolean;
  /** The way on is open all the same, because the student has solved such a task before. */
  readonly maySkip?: boolean;
  /** The step that was open before a reload. */
  readonly firstStep: number | undefined;
  readonly onStep: (step: number) => void;
  /** Is told whether the question's answer is known by now. */
  readonly onAnswerKnown: (isKnown: boolean) => void;
  /** There is one try, without crowds that follow the picks. After a wrong one the key can be seen, and this is offered. */
  readonly afterMiss?: Onward | undefined;
  /** With this, the answer is offered after the last hint. The task is then over, and `next` leads to a fresh one. */
  readonly workedAnswer?: { readonly onShown: () => void; readonly next: Onward } | undefined;
  /** Where Back leads from the slide's first step. */
  readonly onBackFromStart?: (() => void) | undefined;
  /** How this question counts, said above it. */
  readonly rule?: string | undefined;
  readonly onJudged?: (judgement: Judgement) => void;
}

function Caption({ slide }: { slide: ResolvedSlide }): JSX.Element {
  return (
    <>
      {slide.caption.length > 0 && (
        <p class="told">
          <Sentence words={slide.caption} />
        </p>
      )}
      <SlideText slide={slide} isTitle={isTitleSlide(slide)} />
    </>
  );
}

function Go({ onward, primary = true }: { onward: Onward; primary?: boolean }): JSX.Element {
  return (
    <button type="button" class={primary ? 'primary onward' : 'skip'} onClick={onward.go}>
      {onward.label}
    </button>
  );
}

function Back({ onBack }: { onBack: (() => void) | undefined }): JSX.Element | null {
  if (!onBack) return null;
  return (
    <button type="button" class="quiet" onClick={onBack}>
      {t`Back`}
    </button>
  );
}

function Telling({
  slide,
  step,
  rule,
  steer,
  onward,
  onBack,
}: {
  rule: string | undefined;
  slide: ResolvedSlide;
  step: Step;
  steer: ((node: number) => void) | undefined;
  onward: Onward | undefined;
  onBack: (() => void) | undefined;
}): JSX.Element {
  useStep(step, steer ? { pick: steer, hint: t`Pick a person to try them as an attacker.` } : {});
  const panel = step.sidePanel && <SidePanelView sidePanel={step.sidePanel} />;
  const panelLeads = step.sidePanel?.kind === 'table' && step.sidePanel.wide;
  return (
    <>
      <Scroller
        key={[...slide.steps, ...(slide.explanation ?? [])].indexOf(step)}
        hasSidePanel={Boolean(step.sidePanel)}
        hasPicture={hasPicture(slide)}
      >
        {rule && <p class="muted small">{rule}</p>}
        <Caption slide={slide} />
        {panelLeads && panel}
        {step.sidePanel?.kind === 'listing' && <CurrentLine step={step} />}
        {step.words && (
          <p role="status">
            <Sentence words={step.words} />
          </p>
        )}
        {!panelLeads && panel}
        {hasPicture(slide) && <NetworkTable />}
      </Scroller>
      <div class="row dock">
        {onward && <Go onward={onward} />}
        <Back onBack={onBack} />
      </div>
    </>
  );
}

interface AskingProps extends SlideProps {
  readonly question: ResolvedQuestion;
  readonly onBack: (() => void) | undefined;
  /** Opens the slide's explanation, if it has one. */
  readonly onExplain: (() => void) | undefined;
}

function Asking(props: AskingProps): JSX.Element {
  const { slide, question, reply, feedback, onward, mustSolve, afterMiss, workedAnswer, onJudged, onBack } = props;
  const { input, hints, key } = question;
  const { graphView } = useWorkspace();
  const [checked, setChecked] = useState<Reply | null>(null);
  const [note, setNote] = useState<'missing' | number | null>(null);
  const [showsKey, setShowsKey] = useState(false);
  const [hintsSeen, setHintsSeen] = useState(0);
  const [gaveUp, setGaveUp] = useState(false);
  const job = useJob(checked && ((ask) => question.judge(ask, checked)), [checked]);
  const judgement = job.value;
  const solved = judgement?.mark === 'right';
  const spent = gaveUp || Boolean(afterMiss && judgement && !solved);
  useLayoutEffect(() => judgement && onJudged?.(judgement), [judgement]);
  const isKnown = solved || spent || (input.kind === 'text' && judgement !== undefined);
  useLayoutEffect(() => props.onAnswerKnown(isKnown), [isKnown]);
  const form = useRef<HTMLFormElement>(null);
  const task = useRef<HTMLParagraphElement>(null);
  // Feedback takes room from the text, and the task and the answers must stay in reach.
  useLayoutEffect(() => {
    if (!judgement && note === null && !gaveUp) return;
    const answers =
      form.current?.parentElement?.querySelectorAll(':not(details) > * > .picks .singled, label:has(:checked)') ?? [];
    for (const part of [task.current, form.current, ...answers]) part?.scrollIntoView({ block: 'nearest' });
  }, [judgement, note, showsKey]);

  function onReply(next: Reply): void {
    if (spent || (solved && mustSolve)) return;
    // Feedback is about one try, so it goes when the student changes it.
    setChecked(null);
    if (note === 'missing') setNote(null);
    props.onReply(next);
  }
  function check(tried: Reply): void {
    const fitting = fittingReply(slide, { ...tried, nodes: pickedIn(slide, tried) });
    setChecked(fitting ?? null);
    setNote(fitting ? null : 'missing');
  }
  function hint(): void {
    setChecked(null);
    setNote(hintsSeen % hints.length);
    setHintsSeen(hintsSeen + 1);
  }
  function showAnswer(): void {
    setChecked(null);
    setNote(null);
    setGaveUp(true);
    setShowsKey(true);
    workedAnswer?.onShown();
  }
  function sayImpossible(): void {
    onReply({ impossible: feedback || !reply.impossible });
    if (feedback) check({ impossible: true });
  }
  const pick = usePicking(slide, question, reply, onReply);
  const withReply = useMemo(() => stepWithReply(slide, question, reply), [question, reply]);
  // A reply in the picture stays there, beside the words about it, until the student asks for the key.
  const tellsKey = spent && !pick;
  const step =
    showsKey || tellsKey
      ? keyStep(question)
      : judgement?.step
        ? { hidesNames: question.step.hidesNames, ...judgement.step }
        : afterMiss && !judgement && pick
          ? { ...withReply, hidesCrowds: true }
          : withReply;
  useStep(step, {
    hint: pick && !spent ? howTo(input, !afterMiss) : '',
    ...(pick && !spent && !(solved && mustSolve) && { pick }),
  });
  const crowds = graphView.shownCrowds.value;
  const open = !solved && !spent;
  const sidePanel = step.sidePanel ?? question.step.sidePanel;
  const chosen = pickedIn(slide, showsKey ? key.reply : reply);
  const afterwards = gaveUp ? workedAnswer?.next : afterMiss;
  const offersAnswer = workedAnswer && hintsSeen >= hints.length;

  return (
    <>
      <Scroller hasSidePanel={Boolean(sidePanel)} hasPicture={hasPicture(slide)}>
        {props.rule && <p class="muted small">{props.rule}</p>}
        <Caption slide={slide} />
        <p ref={task} class="callout task">
          <Sentence words={question.task} />
        </p>
        {sidePanel && <SidePanelView sidePanel={sidePanel} picks={pick && { chosen, pick }} />}
        <form
          ref={form}
          id="reply"
          class={input.kind === 'choice' ? 'stack tight choosing' : 'stack tight'}
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            if (feedback && open) check(reply);
          }}
        >
          <ReplyFields
            input={input}
            reply={reply}
            onReply={onReply}
            answer={spent || (solved && mustSolve) ? key.reply : undefined}
          />
          {pick && crowds?.measurement && input.kind === 'attackers' && (
            <div class="live">
              <Verdict measured={crowds} brief />
            </div>
          )}
          {!showsKey && <Changes slide={slide} reply={reply} />}
        </form>
        {pick && input.kind === 'number' && <Tried measured={step === withReply ? crowds : null} />}
        {question.reminder && open && (
          <p class="reminder">
            <Sentence words={question.reminder} />
          </p>
        )}
        {slide.doc.knowledge === 'adjacency' && <DistanceNote />}
        {hasPicture(slide) && <NetworkTable chosen={chosen} />}
      </Scroller>
      <div class="stack tight dock">
        <div role="status" class="feedback" tabindex={judgement || gaveUp ? 0 : undefined}>
          {showsKey && <WorkedAnswer slide={slide} question={question} />}
          {judgement && !showsKey && (
            <p class={LOOKS[spent ? 'wrong' : judgement.mark]}>
              {spent && judgement.mark === 'partly' && `${t`Your answer is only half right.`} `}
              <Sentence words={judgement.words} /> {tellsKey && <Sentence words={key.words} />}
            </p>
          )}
          {note === 'missing' && <p class="callout">{missingReply(input)}</p>}
          {typeof note === 'number' && (
            <p class="callout">
              <b>{t`Hint ${{ number: note + 1 }} of ${{ count: hints.length }}.`}</b>{' '}
              <Sentence words={hints[note] ?? ''} />
            </p>
          )}
        </div>
        <JobStatus job={job} label={t`Checking…`} />
        <div class="row">
          {spent && afterwards && <Go onward={afterwards} />}
          {spent && pick && !gaveUp && (
            <button type="button" onClick={() => setShowsKey(!showsKey)}>
              {showsKey ? t`Show my answer` : t`Show the answer`}
            </button>
          )}
          {feedback && open && (
            <button type="submit" form="reply" class="primary">
              {t`Check`}
            </button>
          )}
          {open && input.kind === 'attackers' && input.mayBeImpossible && (
            <button
              type="button"
              aria-pressed={feedback ? undefined : reply.impossible === true}
              onClick={sayImpossible}
            >
              {t`It is impossible`}
            </button>
          )}
          {feedback && open && hints.length > 0 && (
            <button type="button" class="quiet" onClick={offersAnswer ? showAnswer : hint}>
              {offersAnswer ? t`Show the answer` : t`Hint`}
            </button>
          )}
          {props.onExplain && (solved || question.isPoll || (input.kind === 'text' && judgement)) && (
            <button type="button" onClick={props.onExplain}>
              {t`See the explanation`}
            </button>
          )}
          {open && <Back onBack={onBack} />}
          {onward && !gaveUp && (solved || !mustSolve || props.maySkip) && (
            <Go onward={onward} primary={solved || !feedback} />
          )}
        </div>
      </div>
    </>
  );
}

/** A slide for a student: its steps one by one, and then its question. */
export function SlideView(props: SlideProps): JSX.Element {
  const { slide: resolved, onward } = props;
  const [place, showPlace] = useState(() => {
    const last = resolved.steps.length - (resolved.question ? 0 : 1);
    return Math.max(0, Math.min(last, props.firstStep ?? (fittingReply(resolved, props.reply) ? last : 0)));
  });
  function setPlace(next: number): void {
    showPlace(next);
    props.onStep(next);
  }
  const [vote, setVote] = useState<Reply>({});
  const [slide, steer] = useSteering(resolved, place, setPlace);
  const { steps, question, explanation = [] } = slide;
  const onBack = place > 0 ? () => setPlace(place - 1) : props.onBackFromStart;
  const onNext = (): void => setPlace(place + 1);
  const step = steps[place] ?? explanation[place - steps.length - 1];
  if (question?.isPoll && !step) {
    const rule = t`This is a poll. It has no right answer and gives no points. Your choice is not sent to anybody.`;
    const poll = { rule, feedback: false, reply: vote, onReply: setVote };
    return <Asking {...props} {...poll} question={question} onBack={onBack} onExplain={explanation[0] && onNext} />;
  }
  if (question && !step)
    return <Asking {...props} question={question} onBack={onBack} onExplain={explanation[0] && onNext} />;
  const isLast = place + 1 >= steps.length + (question ? 1 : 0) + explanation.length;
  return (
    <Telling
      slide={slide}
      step={step ?? {}}
      // A rule about tries makes sense only beside the task.
      rule={props.afterMiss ? undefined : props.rule}
      steer={steer}
      onBack={onBack}
      onward={isLast ? onward : { label: t`Next`, go: onNext }}
    />
  );
}
