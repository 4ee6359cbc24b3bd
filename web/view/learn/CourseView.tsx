import { signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Activity } from '../../lessons/activity';
import { goalActivity } from '../../lessons/goals';
import { LESSONS } from '../../lessons/lessons';
import { EMPTY_DOC } from '../../model/document';
import { type Course, closeCourse, openCourse, partsDone, recordProgress } from '../../state/learning';
import { setScratch } from '../../state/workspace';
import { useFocusOnArrival, useJob } from '../controls/hooks';
import { Icon } from '../controls/Icon';
import { JobStatus } from '../controls/TaskStatus';
import { ActivityView, type Onward } from './ActivityView';

export function CourseView({ course }: { course: Course }): JSX.Element {
  const lesson = 'lesson' in course ? course.lesson : undefined;
  const count = lesson?.parts.length ?? 1;
  const position = useMemo(() => signal(lesson && partsDone(lesson) < count ? partsDone(lesson) : 0), [course]);
  const part = position.value;
  const job = useJob(
    async (ask) => ('lesson' in course ? course.lesson.parts[part]?.(ask) : goalActivity(course.doc, course.exercise)),
    [course, part],
  );
  // An activity is shown only once its network is the one on the canvas.
  const staged = useSignal<Activity | undefined>(undefined);
  useLayoutEffect(() => {
    setScratch(job.value?.doc ?? EMPTY_DOC);
    staged.value = job.value;
  }, [job.value]);
  useLayoutEffect(() => () => setScratch(null), []);
  const heading = useFocusOnArrival<HTMLHeadingElement>(job.value);

  function onward(): Onward | undefined {
    if (!lesson) return undefined;
    if (part + 1 < count) return { label: 'Next', go: () => (position.value = part + 1) };
    const following = LESSONS[LESSONS.indexOf(lesson) + 1];
    return following
      ? { label: 'Next lesson', go: () => openCourse({ lesson: following }) }
      : { label: 'Finish', go: closeCourse };
  }

  return (
    <>
      <div class="stack tighter">
        <div class="row spread small">
          <button type="button" class="link way-out" onClick={closeCourse}>
            <Icon name="back" />
            {lesson ? 'All lessons' : 'Leave the exercise'}
          </button>
          {lesson && (
            <nav class="row tight parts" aria-label="Parts">
              {lesson.parts.map((_, index) => (
                <button
                  key={index}
                  type="button"
                  class={index < partsDone(lesson) ? 'ordinal done' : 'ordinal'}
                  aria-label={`Part ${index + 1}`}
                  aria-current={index === part ? 'step' : undefined}
                  onClick={() => (position.value = index)}
                >
                  {index + 1}
                </button>
              ))}
            </nav>
          )}
        </div>
        <h2 ref={heading} tabindex={-1}>
          {lesson ? `${LESSONS.indexOf(lesson) + 1}. ${lesson.title}` : 'Exercise'}
        </h2>
      </div>
      <JobStatus job={job} label="Preparing…" />
      {job.value && staged.value === job.value && (
        <ActivityView
          activity={job.value}
          onward={onward()}
          onBack={() => (position.value = Math.max(0, part - 1))}
          onSolved={() => lesson && partsDone(lesson) === part && recordProgress(lesson, part + 1)}
        />
      )}
    </>
  );
}
