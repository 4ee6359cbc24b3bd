import { useMemo, useState } from 'preact/hooks';
import { type Build, taskOf } from '../../course/lesson';
import { ReplySchema } from '../../slides/replies';
import type { Reply, ResolvedSlide } from '../../slides/resolved';
import type { Attempt } from '../../state/attempts';
import { usePage } from '../context';
import { type Job, useJob } from '../controls/hooks';
import { type TaskId, useTaskState } from '../player/use-task-state';

const NO_REPLY: Reply = {};

interface OpenTask {
  readonly id: TaskId;
  readonly job: Job<ResolvedSlide>;
  readonly reply: Reply;
  readonly onReply: (reply: Reply) => void;
}

/** A task of a run, as `taskOf` makes it, with the student's reply to it. */
export function useTask(activity: string, build: Build | undefined, run: string, turn = 0): OpenTask {
  const id: TaskId = [activity, `${run} ${turn}`];
  const job = useJob(build ? (ask) => taskOf(ask, build, run, turn) : null, [run, turn]);
  const [reply = NO_REPLY, onReply] = useTaskState('reply', id, ReplySchema);
  return { id, job, reply, onReply };
}

interface Tries {
  readonly all: readonly Attempt[];
  /** The tries before the task on screen. Their number is that task's place in the sequence. */
  readonly earlier: readonly Attempt[];
  /** Whether the task on screen has had its try. */
  readonly isAnswered: boolean;
  /** Returns whether the try counts. */
  readonly record: (attempt: Attempt) => boolean;
  readonly next: () => void;
}

/** A sequence of tasks with one try each. The screen shows the first task without a try, or the feedback on the try just made. */
export function useTries(sequence: string): Tries {
  const { progress } = usePage();
  const attempts = useMemo(() => progress.attempts(sequence), [sequence]);
  const [answered, setAnswered] = useState<{ attempts: typeof attempts; task: number } | null>(null);
  const all = attempts.list.value;
  const isAnswered = answered?.attempts === attempts;
  const task = isAnswered ? answered.task : all.length;
  function record(attempt: Attempt): boolean {
    setAnswered({ attempts, task });
    return attempts.record(task, attempt);
  }
  return { all, earlier: all.slice(0, task), isAnswered, record, next: () => setAnswered(null) };
}
