import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { partsOf } from '../../course/lesson';
import { quizRound } from '../../course/quiz';
import { LESSONS, PRACTICE, QUIZZES, SECTIONS, type Section, SUMMARY } from '../../course/syllabus';
import { translate } from '../../i18n/translate';
import { usePage } from '../context';
import { Segmented } from '../controls/Choices';
import { Icon } from '../controls/Icon';
import { useView } from '../controls/use-view';
import { Glossary } from './Glossary';

function Entry(props: {
  id: string;
  seed?: string | undefined;
  mark: ComponentChildren;
  isDone?: boolean;
  title: string;
  note?: string;
}): JSX.Element {
  const { router } = usePage();
  return (
    <li>
      <span class={props.isDone ? 'ordinal done' : 'ordinal'} aria-hidden="true">
        {props.isDone ? <Icon name="check" /> : props.mark}
      </span>
      <button
        type="button"
        class="quiet entry"
        onClick={() => router.go({ name: 'lesson', id: props.id, seed: props.seed })}
      >
        <b>{props.title}</b>
        {props.note && <span class="muted small">{props.note}</span>}
      </button>
    </li>
  );
}

/** It opens the quiz as it was left, and says how far that is. */
function QuizEntry({ id }: { id: string }): JSX.Element | null {
  const { progress } = usePage();
  const quiz = QUIZZES[id];
  if (!quiz) return null;
  const { seed = progress.ownSeed, round = 0 } = progress.quizRound(id) ?? {};
  const { skills, sequence } = quizRound(id, quiz.lessons, seed, round);
  const attempts = progress.attempts(sequence).list.value;
  const [answered, right, total] = [attempts.length, attempts.filter((attempt) => attempt.right).length, skills.length];
  const note =
    answered >= total
      ? t`Your last result: ${right} of ${total} right.`
      : answered > 0
        ? t`You have answered ${answered} of ${total} questions.`
        : t`It tells you what to revisit.`;
  return <Entry id={id} seed={seed} mark="?" isDone={answered >= total} title={translate(quiz.title)} note={note} />;
}

function SummaryEntry(): JSX.Element {
  const note = t`The main ideas, and one page of definitions and theorems that you can print.`;
  return <Entry id={SUMMARY} mark="≡" title={t`Summary of the course`} note={note} />;
}

function SectionList({ title, lessons, closing }: Section): JSX.Element {
  const { progress } = usePage();
  return (
    <section class="stack tighter">
      <h2 class="question">{translate(title)}</h2>
      <ol class="entries lessons">
        {lessons.map((lesson) => {
          const parts = progress.done(
            lesson.id,
            partsOf(lesson).map(({ id }) => id),
          );
          const done = parts.filter(Boolean).length;
          const status =
            done === parts.length ? t`Done.` : done > 0 ? t`${done} of ${{ total: parts.length }} done.` : '';
          return (
            <Entry
              key={lesson.id}
              id={lesson.id}
              mark={LESSONS.indexOf(lesson) + 1}
              isDone={done === parts.length}
              title={translate(lesson.title)}
              note={`${translate(lesson.summary)} ${status}`}
            />
          );
        })}
        {closing.map((id) => (id === SUMMARY ? <SummaryEntry key={id} /> : <QuizEntry key={id} id={id} />))}
      </ol>
    </section>
  );
}

function Lessons(): JSX.Element {
  return (
    <>
      {SECTIONS.map((section) => (
        <SectionList key={section.title.id} {...section} />
      ))}
    </>
  );
}

function Skills(): JSX.Element {
  return (
    <>
      <p class="muted">{t`Practise each skill on a new network every time. The number is the lesson that teaches it.`}</p>
      <ul class="entries lessons">
        {LESSONS.flatMap(({ skills }, index) =>
          skills.map(({ id, title }) => (
            <Entry key={id} id={PRACTICE + id} mark={index + 1} title={translate(title)} />
          )),
        )}
      </ul>
    </>
  );
}

const VIEWS = { lessons: Lessons, practice: Skills, glossary: Glossary };

export function LearnPanel(): JSX.Element {
  const [view, setView] = useView('learn');
  const View = VIEWS[view];
  const labels = { lessons: t`Lessons`, practice: t`Practice`, glossary: t`Glossary` };
  return (
    <>
      <Segmented label={t`View`} choices={labels} value={view} onChange={setView} />
      <View />
    </>
  );
}
