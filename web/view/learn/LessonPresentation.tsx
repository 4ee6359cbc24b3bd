import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { type Lesson, partsOf, playableLesson, sequenceOf } from '../../course/lesson';
import { usePage } from '../context';
import { Projector } from '../player/Projector';

export function LessonPresentation({ lesson, seed }: { lesson: Lesson; seed: string }): JSX.Element {
  const { router, progress } = usePage();
  const playable = useMemo(() => playableLesson(lesson, seed), [lesson, seed]);
  const part = partsOf(lesson)[router.presentation.value?.slide ?? 0];
  // The projector shows a part's first task, which then no longer counts. A task with one try is used up as soon as it
  // is on the projector, because picks are judged there.
  function spend(): void {
    if (part) progress.attempts(sequenceOf(seed, lesson, part)).record(0, { right: false });
  }
  useLayoutEffect(() => {
    if (part?.inARow) spend();
  }, [playable, part?.id]);
  return <Projector playable={playable} onAnswerShown={spend} />;
}
