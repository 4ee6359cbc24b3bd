import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Activity, Reply } from '../../lessons/activity';
import type { Doc } from '../../model/document';
import { useWorkspace } from '../context';
import { useClicker, useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { Notation } from '../controls/Term';
import { ActivityInput, LiveCrowds } from './ActivityInput';
import { ExperimentView } from './ExperimentView';

export interface Onward {
  readonly label: string;
  readonly go: () => void;
}

interface Props {
  readonly activity: Activity;
  readonly onward: Onward | undefined;
  readonly onBack: () => void;
  readonly onSolved: () => void;
}

export function ActivityView({ activity, onward, onBack, onSolved }: Props): JSX.Element {
  const { editor } = useWorkspace();
  const { doc } = editor;
  const { input } = activity;
  const [reply, setReply] = useState<Reply>({});
  const [attempt, setAttempt] = useState<{ doc: Doc; reply: Reply } | null>(null);
  const [solved, setSolved] = useState(false);
  const [hinted, setHinted] = useState(false);
  const job = useJob(attempt && ((ask) => activity.check(ask, attempt.doc, attempt.reply)), [attempt]);
  // Feedback is about one try, and goes when the student changes it.
  const edits = input.kind === 'attackers' || input.kind === 'links';
  useLayoutEffect(() => setAttempt(null), [reply, edits && doc.value.attackers, doc.value.network]);
  const feedback = job.value;
  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (feedback) outcome.current?.scrollIntoView({ block: 'nearest' });
    if (feedback?.attackers) editor.setAttackers(feedback.attackers);
    if (!feedback?.right) return;
    setSolved(true);
    onSolved();
  }, [feedback]);
  useClicker((direction) => (direction < 0 ? onBack() : onward?.go()));
  function check(event: Event, impossible = false): void {
    event.preventDefault();
    setAttempt({ doc: doc.value, reply: { ...reply, impossible } });
  }
  // Lessons name only their own people, but an exercise's names are a user's text.
  const words = (text: string): JSX.Element | string => (onward ? <Notation text={text} /> : text);
  return (
    <>
      <p>{words(activity.text)}</p>
      <p class="callout task">{words(activity.task)}</p>
      {activity.experiment && <ExperimentView experiment={activity.experiment} />}
      <form class="stack" onSubmit={check} noValidate>
        <ActivityInput activity={activity} reply={reply} solved={solved} onReply={setReply} />
        <div ref={outcome} class="stack tight">
          <div class="row">
            <button type="submit" class={solved && onward ? '' : 'primary'}>
              Check
            </button>
            {input.kind === 'attackers' && input.mayBeImpossible && (
              <button type="button" onClick={(event) => check(event, true)}>
                It is impossible
              </button>
            )}
            <button type="button" class="quiet" aria-expanded={hinted} onClick={() => setHinted(!hinted)}>
              Hint
            </button>
            {solved && onward && (
              <button type="button" class="primary onward" onClick={onward.go}>
                {onward.label}
              </button>
            )}
          </div>
          <div role="status" class="stack tight feedback">
            {hinted && <p class="muted">{words(activity.hint)}</p>}
            {feedback && <p class={feedback.right ? 'callout good' : 'callout error'}>{words(feedback.text)}</p>}
          </div>
          <JobStatus job={job} label="Checking…" />
        </div>
      </form>
      {input.kind === 'attackers' && <LiveCrowds />}
    </>
  );
}
