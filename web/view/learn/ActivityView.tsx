import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Activity, Reply } from '../../lessons/activity';
import type { Doc } from '../../model/document';
import { mentioning, type Words } from '../../model/sentence';
import { useWorkspace } from '../context';
import { useClicker, useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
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
  const { editor, stage } = useWorkspace();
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
  useEffect(() => {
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
  const shownNetwork = (solved ? activity.solvedScene : activity.scene)?.network ?? stage.scene.peek().network;
  const words = (text: Words): JSX.Element => <Sentence words={mentioning(shownNetwork, text)} />;
  return (
    <>
      <section class="scroller stack" aria-label="Question" tabindex={0}>
        <p>{words(activity.text)}</p>
        <p class="callout task">{words(activity.task)}</p>
        {activity.experiment && <ExperimentView experiment={activity.experiment} />}
        <form id="reply" onSubmit={check} noValidate>
          <ActivityInput activity={activity} reply={reply} solved={solved} onReply={setReply} />
        </form>
        {input.kind === 'attackers' && <LiveCrowds />}
      </section>
      <div class="stack tight dock">
        <div role="status" class="feedback">
          {feedback ? (
            <p class={feedback.right ? 'callout good' : 'callout error'}>{words(feedback.text)}</p>
          ) : (
            hinted && <p class="callout">{words(activity.hint)}</p>
          )}
        </div>
        <JobStatus job={job} label="Checking…" />
        <div class="row">
          {!feedback?.right && (
            <>
              <button type="submit" form="reply" class={solved && onward ? '' : 'primary'}>
                Check
              </button>
              {input.kind === 'attackers' && input.mayBeImpossible && (
                <button type="button" onClick={(event) => check(event, true)}>
                  It is impossible
                </button>
              )}
              <button
                type="button"
                class="quiet"
                onClick={() => {
                  setHinted(Boolean(feedback) || !hinted);
                  setAttempt(null);
                }}
              >
                Hint
              </button>
            </>
          )}
          {solved && onward && (
            <button type="button" class="primary onward" onClick={onward.go}>
              {onward.label}
            </button>
          )}
        </div>
      </div>
    </>
  );
}
