import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Lesson, partsOf, playableLesson } from '../../course/lesson';
import { CORE, LESSONS } from '../../course/syllabus';
import { translate } from '../../i18n/translate';
import type { Judgement } from '../../slides/resolved';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { LinkBox } from '../dialogs/LinkBox';
import { Player } from '../player/Player';
import { PlayerHeader } from '../player/PlayerHeader';
import type { Onward } from '../player/SlideView';
import { HeaderAction } from '../shell/Header';
import { useStreak } from './use-standing';
import { useTries } from './use-tries';

/** What follows a lesson: the next one, or the quiz that closes its half of the course. */
function following(lesson: Lesson): { label: string; id: string } {
  if (lesson === CORE.at(-1)) return { label: 'On to the quiz', id: 'core-quiz' };
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  return next ? { label: 'Next lesson', id: next.id } : { label: 'On to the quiz', id: 'quiz' };
}

export function LessonView({
  lesson,
  seed: firstSeed,
  exit,
}: {
  lesson: Lesson;
  seed: number;
  exit: Onward;
}): JSX.Element {
  const page = usePage();
  const { progress } = page;
  const parts = partsOf(lesson);
  const ids = parts.map(({ id }) => id);
  const [place, setPlace] = useState(() => progress.place(lesson.id, ids));
  const [kept, keep] = useStreak(firstSeed);
  const { seed } = kept;
  // What is kept runs one task ahead of what is shown, so that a reload never gives a second try.
  const [{ run, streak }, setRun] = useState({ run: kept.run, streak: kept.part === ids[place] ? kept.streak : 0 });
  const [sharing, setSharing] = useState(false);
  const [part, done] = [parts[place], progress.done(lesson.id, ids)];
  const needed = part?.inARow;
  const { job, ...replying } = useTries(part?.build, `${seed} ${lesson.id} ${place} ${run}`, streak);

  const startOver = (): void => setRun({ run: run + 1, streak: 0 });
  function goTo(next: number): void {
    progress.goTo(lesson.id, ids[next] ?? '');
    setPlace(next);
    keep({ seed, part: '', run: run + 1, streak: 0 });
    startOver();
  }
  const isEnough = streak + 1 >= (needed ?? 1);
  function onJudged({ mark }: Judgement): void {
    if (!part) return;
    const goesOn = mark === 'right' && !isEnough;
    if (needed) keep({ seed, part: part.id, ...(goesOn ? { run, streak: streak + 1 } : { run: run + 1, streak: 0 }) });
    if (mark !== 'right' || !isEnough) return;
    progress.goTo(lesson.id, part.id);
    progress.finish(lesson.id, part.id);
  }
  function onward(): Onward {
    if (!isEnough) return { label: 'One more', go: () => setRun({ run, streak: streak + 1 }) };
    const isCheckPassed = place + 2 === parts.length && done[place + 1];
    if (place + 1 < parts.length && !isCheckPassed) return { label: 'Next', go: () => goTo(place + 1) };
    const skipped = done.findIndex((isDone, index) => !isDone && index !== place);
    if (skipped >= 0) return { label: `Do part ${skipped + 1}`, go: () => goTo(skipped) };
    const { label, id } = following(lesson);
    function go(): void {
      progress.goTo(lesson.id, '');
      page.openCourse({ lesson: id });
    }
    return { label, go };
  }

  const rule = `To finish: ${needed} right in a row, one try each (${streak + 1} of ${needed}).`;
  const header = (
    <PlayerHeader
      title={`${LESSONS.indexOf(lesson) + 1}. ${translate(lesson.title)}`}
      exit={exit}
      places={{ count: parts.length, place, goTo, isDone: (index) => done[index] === true }}
    >
      <HeaderAction label="Share" onClick={() => setSharing(true)} />
      <HeaderAction label="Present" onClick={() => page.present(playableLesson(lesson, seed), place)} />
    </PlayerHeader>
  );
  return (
    <>
      <Player
        job={job}
        rule={needed ? rule : undefined}
        header={header}
        {...replying}
        feedback
        mustSolve
        onJudged={onJudged}
        onward={onward()}
        afterMiss={needed ? { label: 'Try a new one', go: startOver } : undefined}
      />
      {sharing && (
        <Dialog title="Share this lesson" onClose={() => setSharing(false)}>
          <LinkBox make={async () => ({ lesson: lesson.id })} question={[]} />
        </Dialog>
      )}
    </>
  );
}
