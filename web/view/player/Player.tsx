import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { PosedSlide } from '../../decks/posed';
import type { Job } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { Screen } from '../shell/Screen';
import { type SlideProps, SlideView } from './SlideView';
import { useBeat, useSlideWorkspace } from './slide-hooks';

/** Keeps the empty picture from inviting a drawing. */
function NoPicture(): null {
  useBeat({}, {});
  return null;
}

/** A student's screen for the slide that `job` works out. */
export function Player({
  job,
  header,
  ...view
}: Omit<SlideProps, 'slide'> & { job: Job<PosedSlide>; header: ComponentChildren }): JSX.Element {
  const slide = job.value;
  const workspace = useSlideWorkspace(slide?.doc, slide);
  const count = useRef({ slide, number: 0 });
  if (count.current.slide !== slide) count.current = { slide, number: count.current.number + 1 };
  return (
    <Screen workspace={workspace} header={header} label="Task" bare>
      <JobStatus job={job} label="Preparing…" />
      {slide ? <SlideView key={count.current.number} slide={slide} {...view} /> : <NoPicture />}
      {job.task.error.value && view.onward && !view.mustSolve && (
        <button type="button" onClick={view.onward.go}>
          {view.onward.label}
        </button>
      )}
    </Screen>
  );
}
