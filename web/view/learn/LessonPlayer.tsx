import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { LESSONS, PRACTICE, QUIZZES, SUMMARY } from '../../course/syllabus';
import type { ScreenNamed } from '../../state/route';
import { usePage } from '../context';
import { PlayerHeader } from '../player/PlayerHeader';
import { TextScreen } from '../shell/TextScreen';
import { LessonPresentation } from './LessonPresentation';
import { LessonView } from './LessonView';
import { Practice } from './Practice';
import { Quiz } from './Quiz';
import { Summary } from './Summary';

/** Whatever a `#lesson=` link names: a lesson, the summary, a quiz, or a skill to practise. */
export function LessonPlayer({ screen }: { screen: ScreenNamed<'lesson'> }): JSX.Element {
  const { router, progress } = usePage();
  const { id, seed = progress.ownSeed } = screen;
  useLayoutEffect(() => progress.saveOwnSeed(), [seed]);
  const shared = { key: `${id} ${seed}`, seed, exit: { label: t`All lessons`, go: () => router.goToTab('learn') } };
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (lesson && router.presentation.value) return <LessonPresentation lesson={lesson} seed={seed} />;
  if (lesson) return <LessonView {...shared} lesson={lesson} screen={screen} />;
  if (id === SUMMARY) return <Summary seed={screen.seed} exit={shared.exit} />;
  const quiz = Object.hasOwn(QUIZZES, id) && QUIZZES[id];
  if (quiz) return <Quiz {...shared} {...quiz} id={id} />;
  const skill = LESSONS.flatMap(({ skills }) => skills).find((candidate) => PRACTICE + candidate.id === id);
  if (skill) return <Practice {...shared} skill={skill} />;
  return (
    <TextScreen header={<PlayerHeader exit={shared.exit} />}>
      <p class="callout error" role="alert">
        {t`There is no lesson “${id}”.`}
      </p>
    </TextScreen>
  );
}
