import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Job } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { Screen } from '../shell/Screen';
import { type Onward, type SlideProps, SlideView } from './SlideView';
import { useSlideWorkspace, useStep } from './slide-hooks';

/** Laid out as a slide is, so that the picture keeps its size from one slide to the next. */
function Preparing({ job, skip }: { job: Job<ResolvedSlide>; skip: Onward | undefined }): JSX.Element {
  // Or the empty picture would invite a drawing.
  useStep({}, {});
  return (
    <div class="scroller stack">
      <JobStatus job={job} label="Preparing…" />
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
  job,
  header,
  ...view
}: Omit<SlideProps, 'slide'> & { job: Job<ResolvedSlide>; header: ComponentChildren }): JSX.Element {
  const slide = job.value;
  const workspace = useSlideWorkspace(slide?.doc, slide);
  const count = useRef({ slide, number: 0 });
  if (count.current.slide !== slide) count.current = { slide, number: count.current.number + 1 };
  return (
    <Screen workspace={workspace} header={header} label="Task" bare>
      {slide ? (
        <SlideView key={count.current.number} slide={slide} {...view} />
      ) : (
        <Preparing job={job} skip={view.mustSolve ? undefined : view.onward} />
      )}
    </Screen>
  );
}
