import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Lesson, Skill } from '../../course/lesson';
import { ALGORITHMS, LESSONS, PRACTICE } from '../../course/syllabus';
import { translate } from '../../i18n/translate';
import { Rng } from '../../model/rng';
import { usePage } from '../context';
import { Player } from '../player/Player';
import { PlayerHeader } from '../player/PlayerHeader';
import type { Onward } from '../player/SlideView';
import { useCloseCourse } from '../player/use-close-course';
import { TextScreen } from '../shell/TextScreen';
import { useQuizStanding } from './use-standing';
import { useTries } from './use-tries';

const MOST_QUESTIONS = 10;

interface Asked {
  readonly lesson: Lesson;
  readonly skill: Skill;
}

/** One skill from each of some lessons, in a mixed order. */
function drawn(lessons: readonly Lesson[], rng: Rng): Asked[] {
  return rng
    .shuffled(lessons)
    .slice(0, MOST_QUESTIONS)
    .map((lesson) => ({ lesson, skill: rng.pick(lesson.skills) ?? lesson.skills[0] }));
}

function Revisit({ missed }: { missed: readonly Asked[] }): JSX.Element {
  const page = usePage();
  if (missed.length === 0) return <p class="callout good">Every answer was right. There is nothing to revisit.</p>;
  return (
    <section class="stack tight">
      <h3>What to revisit</h3>
      {missed
        .toSorted((a, b) => LESSONS.indexOf(a.lesson) - LESSONS.indexOf(b.lesson))
        .map(({ lesson, skill }) => (
          <div key={skill.id} class="row shipped revisit">
            <p>{translate(skill.title)}</p>
            <button type="button" onClick={() => page.openCourse({ lesson: lesson.id })}>
              Lesson {LESSONS.indexOf(lesson) + 1}
            </button>
            <button type="button" onClick={() => page.openCourse({ lesson: PRACTICE + skill.id })}>
              Practise
            </button>
          </div>
        ))}
    </section>
  );
}

export function Quiz({
  title,
  lessons,
  seed: firstSeed,
  exit,
}: {
  title: string;
  lessons: readonly Lesson[];
  seed: number;
  exit: Onward;
}): JSX.Element {
  const page = usePage();
  const [{ seed, marks }, keep] = useQuizStanding(firstSeed);
  // A reload goes on after the last answer, so that it never gives a second try.
  const [place, setPlace] = useState(marks.length);
  const questions = useMemo(() => drawn(lessons, new Rng(seed)), [seed]);
  const missed = questions.filter((_, index) => !marks[index]);
  function startAnother(): void {
    keep({ seed: seed + 1, marks: [] });
    setPlace(0);
  }
  const close = useCloseCourse();
  function explore(): void {
    close();
    page.goTo('explore');
  }
  const asked = questions[place];
  const tries = useTries(asked?.skill.build, `${seed} quiz ${place}`);
  const header = <PlayerHeader title={title} exit={exit} />;
  if (!asked) {
    const next = ALGORITHMS.find((lesson) => !lessons.includes(lesson));
    return (
      <TextScreen header={header}>
        <h2>
          {questions.length - missed.length} of {questions.length} right
        </h2>
        <Revisit missed={missed} />
        {!next && (
          <p>That was the whole course. Now draw a network, or open one of your own, and see who is exposed.</p>
        )}
        <div class="row">
          <button type="button" class="primary" onClick={next ? () => page.openCourse({ lesson: next.id }) : explore}>
            {next ? 'On to the algorithms' : 'Explore a network'}
          </button>
          <button type="button" onClick={startAnother}>
            A new quiz
          </button>
        </div>
      </TextScreen>
    );
  }
  const onward = { label: place + 1 < questions.length ? 'Next' : 'See the result', go: () => setPlace(place + 1) };
  return (
    <Player
      {...tries}
      header={header}
      rule={`Question ${place + 1} of ${questions.length}, with one try.`}
      feedback
      mustSolve
      onJudged={({ mark }) => keep({ seed, marks: [...marks.slice(0, place), mark === 'right'] })}
      onward={onward}
      afterMiss={onward}
    />
  );
}
