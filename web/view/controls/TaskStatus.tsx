import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Progress } from '../../engine/types';
import { type Message, translate } from '../../i18n/translate';
import type { Task } from '../../state/task';
import type { Job } from './hooks';

const STAGES: Partial<Record<Progress['stage'], Message>> = {
  distances: msg`Measuring all distances…`,
  'at-least': msg`Trying every first attacker…`,
};

/** A task's progress with Cancel, or its error with Try again. */
export function TaskStatus(props: { task: Task; label: string; retry?: (() => void) | undefined }): JSX.Element | null {
  const { task, retry } = props;
  if (task.error.value && retry) {
    return (
      <div class="callout error row spread" role="alert">
        <span>{task.error.value}</span>
        <button type="button" onClick={retry}>
          {t`Try again`}
        </button>
      </div>
    );
  }
  if (task.cancelled.value && retry) {
    return (
      <p class="callout row spread">
        {t`Cancelled.`}{' '}
        <button type="button" onClick={retry}>
          {t`Start again`}
        </button>
      </p>
    );
  }
  if (!task.running.value) return null;
  const progress = task.progress.value;
  const stage = progress && STAGES[progress.stage];
  const label = stage ? translate(stage) : props.label;
  return (
    <div class="working">
      <span>{label}</span>
      {progress ? <progress aria-label={label} value={progress.fraction} /> : <progress aria-label={label} />}
      <button type="button" onClick={() => task.cancel()}>
        {t`Cancel`}
      </button>
    </div>
  );
}

export function JobStatus({ job, label }: { job: Job<unknown>; label: string }): JSX.Element {
  return <TaskStatus task={job.task} label={label} retry={job.retry} />;
}
