import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Lesson } from '../../course/lesson';
import { quizRound } from '../../course/quiz';
import { endsCourse, LESSONS, nextAfter, PRACTICE } from '../../course/syllabus';
import { type Message, translate } from '../../i18n/translate';
import type { Attempt } from '../../state/attempts';
import { usePage } from '../context';
import { Player } from '../player/Player';
import { PlayerHeader } from '../player/PlayerHeader';
import type { Onward } from '../player/SlideView';
import { TextScreen } from '../shell/TextScreen';
import { useTask, useTries } from './task-hooks';

function Revisit({ attempts }: { attempts: readonly Attempt[] }): JSX.Element {
  const { router } = usePage();
  const missed = attempts.flatMap(({ right, skill }) => (right ? [] : [skill]));
  if (missed.length === 0) return <p class="callout good">{t`All your answers were right.`}</p>;
  return (
    <section class="stack tight">
      <h3>{t`What to study again`}</h3>
      {LESSONS.flatMap((lesson, index) =>
        lesson.skills
          .filter(({ id }) => missed.includes(id))
          .map((skill) => (
            <div key={skill.id} class="row shipped revisit">
              <p>{translate(skill.title)}</p>
              <button type="button" onClick={() => router.go({ name: 'lesson', id: lesson.id })}>
                {t`Lesson ${{ number: index + 1 }}`}
              </button>
              <button type="button" onClick={() => router.go({ name: 'lesson', id: PRACTICE + skill.id })}>
                {t`Practise`}
              </button>
            </div>
          )),
      )}
    </section>
  );
}

interface Props {
  readonly id: string;
  readonly title: Message;
  readonly lessons: readonly Lesson[];
  readonly seed: string;
  readonly exit: Onward;
}

export function Quiz({ id, title, lessons, seed, exit }: Props): JSX.Element {
  const { router, progress } = usePage();
  const round = progress.quizRound(id, seed)?.round ?? 0;
  useLayoutEffect(() => progress.setQuizRound(id, seed, round), []);
  const { skills, sequence } = quizRound(id, lessons, seed, round);
  const tries = useTries(sequence);
  const [place, total] = [tries.earlier.length, skills.length];
  const skill = skills[place];
  const task = useTask(id, skill?.build, `${sequence} ${place}`);
  const header = <PlayerHeader title={translate(title)} exit={exit} />;
  if (!skill) {
    const next = endsCourse(id) ? undefined : nextAfter(id);
    const right = tries.all.filter((attempt) => attempt.right).length;
    return (
      <TextScreen header={header}>
        <h2>{t`You got ${right} of ${total} right`}</h2>
        <Revisit attempts={tries.all} />
        {!next && (
          <p>{t`You have reached the end of the course. Now you can draw a network, or open your own, and see who can be singled out.`}</p>
        )}
        <div class="row">
          <button
            type="button"
            class="primary"
            onClick={() => (next ? router.go({ name: 'lesson', id: next }) : router.goToTab('explore'))}
          >
            {next ? t`Go to the next lesson` : t`Explore a network`}
          </button>
          <button type="button" onClick={() => progress.setQuizRound(id, seed, round + 1)}>
            {t`Start a new quiz`}
          </button>
        </div>
      </TextScreen>
    );
  }
  const onward = { label: place + 1 < total ? t`Next` : t`See the result`, go: tries.next };
  return (
    <Player
      {...task}
      header={header}
      rule={t`Question ${{ number: place + 1 }} of ${total}. You have one try.`}
      feedback
      mustSolve
      onJudged={({ mark }) => tries.record({ right: mark === 'right', skill: skill.id })}
      onward={onward}
      afterMiss={onward}
      workedAnswer={{ onShown: () => tries.record({ right: false, skill: skill.id }), next: onward }}
    />
  );
}
