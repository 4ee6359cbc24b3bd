import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Lesson } from '../../lessons/activity';
import { goalActivity } from '../../lessons/goals';
import { LESSONS } from '../../lessons/lessons';
import { EMPTY_DOC } from '../../model/document';
import { forgetLink } from '../../state/links';
import type { Course } from '../../state/page';
import { Workspace } from '../../state/workspace';
import { usePage } from '../context';
import { useFocusOnArrival, useJob } from '../controls/hooks';
import { Icon } from '../controls/Icon';
import { JobStatus } from '../controls/TaskStatus';
import { Screen } from '../shell/Screen';
import { ActivityView, type Onward } from './ActivityView';

export function CourseView({ course }: { course: Course }): JSX.Element {
  const page = usePage();
  const partsDone = ({ id }: Lesson): number => page.progress.partsDone(id);
  const lesson = 'lesson' in course ? course.lesson : undefined;
  const count = lesson?.parts.length ?? 1;
  const position = useMemo(() => signal(lesson && partsDone(lesson) < count ? partsDone(lesson) : 0), [course]);
  const part = position.value;
  const job = useJob(
    async (ask) => ('lesson' in course ? course.lesson.parts[part]?.(ask) : goalActivity(course.doc, course.exercise)),
    [course, part],
  );
  const workspace = useMemo(() => new Workspace(job.value?.doc ?? EMPTY_DOC, page), [job.value]);
  useLayoutEffect(() => () => workspace.close(), [workspace]);
  function closeCourse(): void {
    page.course.value = null;
    forgetLink();
  }
  const heading = useFocusOnArrival<HTMLHeadingElement>(job.value);

  function onward(): Onward | undefined {
    if (!lesson) return undefined;
    if (part + 1 < count) return { label: 'Next', go: () => (position.value = part + 1) };
    const following = LESSONS[LESSONS.indexOf(lesson) + 1];
    return following
      ? { label: 'Next lesson', go: () => page.openCourse({ lesson: following }) }
      : { label: 'Finish', go: closeCourse };
  }

  return (
    <Screen workspace={workspace}>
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
      {job.value && (
        <ActivityView
          activity={job.value}
          onward={onward()}
          onBack={() => (position.value = Math.max(0, part - 1))}
          onSolved={() => lesson && partsDone(lesson) === part && page.progress.record(lesson.id, part + 1)}
        />
      )}
    </Screen>
  );
}
