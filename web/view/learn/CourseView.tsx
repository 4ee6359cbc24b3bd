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
import { IconButton } from '../controls/Icon';
import { JobStatus } from '../controls/TaskStatus';
import { HeaderAction, HeaderActions } from '../shell/Header';
import { Screen } from '../shell/Screen';
import { ActivityView, type Onward } from './ActivityView';

export function CourseView({ course }: { course: Course }): JSX.Element {
  const page = usePage();
  const partsDone = ({ id }: Lesson): number => page.progress.partsDone(id);
  const lesson = 'lesson' in course ? LESSONS.find(({ id }) => id === course.lesson) : undefined;
  const count = lesson?.parts.length ?? 1;
  const position = useMemo(() => signal(lesson && partsDone(lesson) < count ? partsDone(lesson) : 0), [course]);
  const part = position.value;
  const job = useJob(
    async (ask) => ('lesson' in course ? lesson?.parts[part]?.(ask) : goalActivity(course.doc, course.exercise)),
    [course, part],
  );
  const workspace = useMemo(() => new Workspace(job.value?.doc ?? EMPTY_DOC, page), [job.value]);
  useLayoutEffect(() => () => workspace.close(), [workspace]);
  function closeCourse(): void {
    page.course.value = null;
    forgetLink();
  }
  useLayoutEffect(() => {
    if (!('lesson' in course) || lesson) return;
    page.notices.complain(`There is no lesson “${course.lesson}”.`);
    closeCourse();
  }, [course]);
  const heading = useFocusOnArrival<HTMLHeadingElement>(job.value);

  function onward(): Onward | undefined {
    if (!lesson) return undefined;
    if (part + 1 < count) return { label: 'Next', go: () => (position.value = part + 1) };
    const following = LESSONS[LESSONS.indexOf(lesson) + 1];
    return following
      ? { label: 'Next lesson', go: () => page.openCourse({ lesson: following.id }) }
      : { label: 'Finish', go: closeCourse };
  }

  const header = (
    <header class="header course">
      <IconButton icon="back" label={lesson ? 'All lessons' : 'Leave the exercise'} onClick={closeCourse} />
      <h1 ref={heading} tabindex={-1}>
        {lesson ? `${LESSONS.indexOf(lesson) + 1}. ${lesson.title}` : 'Exercise'}
      </h1>
      {lesson && (
        <nav class="dots" aria-label="Parts">
          {lesson.parts.map((_, index) => (
            <button
              key={index}
              type="button"
              class={index < partsDone(lesson) ? 'done' : ''}
              aria-label={`Part ${index + 1}`}
              aria-current={index === part ? 'step' : undefined}
              onClick={() => (position.value = index)}
            />
          ))}
        </nav>
      )}
      <HeaderActions>
        <HeaderAction label="Share" onClick={() => (page.dialog.value = 'share')} />
      </HeaderActions>
    </header>
  );

  return (
    <Screen workspace={workspace} header={header} label="Task">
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
