import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { type Lesson, partsOf, playableLesson, sequenceOf } from '../../course/lesson';
import { usePage } from '../context';
import { Projector } from '../player/Projector';

export function LessonPresentation({ lesson, seed }: { lesson: Lesson; seed: string }): JSX.Element {
  const { router, progress } = usePage();
  const playable = useMemo(() => playableLesson(lesson, seed), [lesson, seed]);
  const part = partsOf(lesson)[router.presentation.value?.slide ?? 0];
  // The projector shows a part's first task with its answer, so that task can no longer count as right.
  useLayoutEffect(() => {
    if (part?.inARow) progress.attempts(sequenceOf(seed, lesson, part)).record(0, { right: false });
  }, [playable, part?.id]);
  return <Projector playable={playable} />;
}
