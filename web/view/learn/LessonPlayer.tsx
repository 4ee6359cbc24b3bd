import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { LESSONS, PRACTICE, QUIZZES } from '../../course/syllabus';
import { translate } from '../../i18n/translate';
import { showAddress } from '../../state/links';
import { usePage } from '../context';
import { PlayerHeader } from '../player/PlayerHeader';
import { useCloseCourse } from '../player/use-close-course';
import { TextScreen } from '../shell/TextScreen';
import { LessonView } from './LessonView';
import { Practice } from './Practice';
import { Quiz } from './Quiz';
import { useSeed } from './use-tries';

/** Whatever a `#lesson=` link names: a lesson, a quiz, or a skill to practise. */
export function LessonPlayer({ id }: { id: string }): JSX.Element {
  const page = usePage();
  const close = useCloseCourse();
  const { seed, fixed } = useSeed();
  useLayoutEffect(() => showAddress({ lesson: id, ...(fixed !== null && { seed: fixed }) }), [id]);
  function leave(): void {
    close();
    page.goTo('learn');
  }
  const shared = { seed, exit: { label: 'All lessons', go: leave } };
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (lesson) return <LessonView lesson={lesson} {...shared} />;
  const quiz = Object.hasOwn(QUIZZES, id) && QUIZZES[id];
  if (quiz) return <Quiz title={translate(quiz.title)} lessons={quiz.lessons} {...shared} />;
  const skill = LESSONS.flatMap(({ skills }) => skills).find((candidate) => PRACTICE + candidate.id === id);
  if (skill) return <Practice skill={skill} {...shared} />;
  return (
    <TextScreen header={<PlayerHeader title="Antidim" exit={shared.exit} />}>
      <p class="callout error" role="alert">
        There is no lesson “{id}”.
      </p>
    </TextScreen>
  );
}
