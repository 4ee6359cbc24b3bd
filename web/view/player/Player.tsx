import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { wholeNumber } from '../../model/schema';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Job } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { Screen } from '../shell/Screen';
import { NetworkPair } from './NetworkPair';
import { type Onward, type SlideProps, SlideView } from './SlideView';
import { useSlideWorkspace, useStep } from './slide-hooks';
import { type TaskId, useTaskState } from './use-task-state';

/** Laid out as a slide is, so that the picture keeps its size from one slide to the next. */
function Preparing({ job, skip }: { job: Job<ResolvedSlide>; skip: Onward | undefined }): JSX.Element {
  // Hide the drawing prompt while the slide loads.
  useStep({}, {});
  return (
    <div class="scroller stack">
      <JobStatus job={job} label={t`Preparing…`} />
      {job.task.error.value && skip && (
        <button type="button" onClick={skip.go}>
          {skip.label}
        </button>
      )}
    </div>
  );
}

/** A student's screen for the slide that `job` works out. */
export function Player({
  id,
  job,
  header,
  ...view
}: Omit<SlideProps, 'slide' | 'firstStep' | 'onStep' | 'onAnswerKnown'> & {
  id: TaskId;
  job: Job<ResolvedSlide>;
  header: ComponentChildren;
}): JSX.Element {
  const slide = job.value;
  const workspace = useSlideWorkspace(slide?.doc, slide);
  const [step, setStep] = useTaskState('step', id, wholeNumber());
  const count = useRef({ slide, number: 0 });
  if (count.current.slide !== slide) count.current = { slide, number: count.current.number + 1 };
  const [answered, setAnswered] = useState<ResolvedSlide>();
  const isOpen = slide?.question !== undefined && answered !== slide;
  const around = (picture: JSX.Element): JSX.Element =>
    slide?.second ? (
      <NetworkPair slide={slide} isOpen={isOpen}>
        {picture}
      </NetworkPair>
    ) : (
      picture
    );
  return (
    <Screen workspace={workspace} header={header} label={t`Task`} around={around} bare>
      {slide ? (
        <SlideView
          key={count.current.number}
          slide={slide}
          firstStep={step}
          onStep={setStep}
          onAnswerKnown={(isKnown) => setAnswered(isKnown ? slide : undefined)}
          {...view}
        />
      ) : (
        <Preparing job={job} skip={view.mustSolve ? undefined : view.onward} />
      )}
    </Screen>
  );
}
