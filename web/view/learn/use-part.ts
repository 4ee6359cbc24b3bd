import { t } from '@lingui/core/macro';
import { useLayoutEffect } from 'preact/hooks';
import * as v from 'valibot';
import { freshBuildOf, type Lesson, type Part, sequenceOf } from '../../course/lesson';
import { runAfter } from '../../state/attempts';
import { usePage } from '../context';
import type { Onward, SlideProps } from '../player/SlideView';
import { useTaskState } from '../player/use-task-state';
import { useTask, useTries } from './task-hooks';

/**
 * The task that a part of a lesson shows now, and how it counts. `onward` leaves the part.
 * A part with `inARow` gives a new task after each try. Any other part shows its own task, until the student has seen
 * the answer. Then only a fresh task can finish the part.
 */
export function usePart(lesson: Lesson, part: Part, seed: string, isDone: boolean, onward: Onward) {
  const { progress } = usePage();
  const needed = part.inARow;
  const sequence = sequenceOf(seed, lesson, part);
  const tries = useTries(sequence);
  const { run, streak } = runAfter(tries.earlier, needed ?? 1);
  const [wantsFresh, setWantsFresh] = useTaskState('fresh', [lesson.id, sequence], v.boolean());
  // A part always opens with its own explanation.
  useLayoutEffect(() => () => setWantsFresh(false), [sequence]);
  const isFresh = !needed && wantsFresh === true && run > 0;
  const isSpent = !needed && !isFresh && tries.all.length > 0;
  const build = isFresh ? freshBuildOf(lesson, part) : part.build;
  const task = useTask(lesson.id, build, `${sequence} ${needed || isFresh ? run : 0}`, streak);
  const completesRun = streak + 1 >= (needed ?? 1);
  const newTask: Onward = {
    label: t`Try a new task`,
    go() {
      tries.next();
      setWantsFresh(true);
    },
  };

  function rule(): string | undefined {
    if (!needed) {
      if (isDone) return undefined;
      if (isSpent || tries.isAnswered) return t`You have seen this answer, so only a new task counts.`;
      return isFresh ? t`Solve this new task now or later to finish the part.` : undefined;
    }
    if (isDone && !(tries.isAnswered && completesRun))
      return t`You have finished this part. This task is for practice.`;
    return t`Solve ${needed} tasks in a row. You have one try for each (${{ number: streak + 1 }} of ${needed}).`;
  }
  const counting: Partial<SlideProps> = {
    rule: rule(),
    maySkip: isDone || isFresh || isSpent,
    afterMiss: needed ? newTask : undefined,
    workedAnswer: { onShown: () => tries.record({ right: false }), next: newTask },
    onBackFromStart: isFresh ? () => setWantsFresh(false) : undefined,
    onJudged({ mark }) {
      const right = mark === 'right';
      const counts = needed ? tries.record({ right }) : !isSpent && !tries.isAnswered;
      if (counts && right && completesRun) progress.finish(lesson.id, part.id);
    },
  };
  const stay = isSpent ? newTask : completesRun ? undefined : { label: t`Next task`, go: tries.next };
  return { ...task, ...counting, onward: (!isDone && stay) || onward };
}
