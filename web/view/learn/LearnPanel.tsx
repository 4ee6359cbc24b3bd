import type { ComponentChildren, JSX } from 'preact';
import { GLOSSARY, type GlossaryEntry } from '../../course/glossary';
import { type Lesson, partsOf } from '../../course/lesson';
import { ALGORITHMS, CORE, LESSONS, PRACTICE, QUIZZES } from '../../course/syllabus';
import { translate } from '../../i18n/translate';
import { usePage } from '../context';
import { Segmented } from '../controls/Choices';
import { Icon } from '../controls/Icon';
import { Sentence } from '../controls/Sentence';

function Entry(props: {
  id: string;
  mark: ComponentChildren;
  isDone?: boolean;
  title: string;
  note?: string;
}): JSX.Element {
  const page = usePage();
  return (
    <li>
      <span class={props.isDone ? 'ordinal done' : 'ordinal'} aria-hidden="true">
        {props.isDone ? <Icon name="check" /> : props.mark}
      </span>
      <button type="button" class="quiet entry" onClick={() => page.openCourse({ lesson: props.id })}>
        <b>{props.title}</b>
        {props.note && <span class="muted small">{props.note}</span>}
      </button>
    </li>
  );
}

function Half({ heading, lessons, quiz }: { heading: string; lessons: readonly Lesson[]; quiz: string }): JSX.Element {
  const { progress } = usePage();
  return (
    <section class="stack tighter">
      <h2 class="question">{heading}</h2>
      <ol class="entries lessons">
        {lessons.map((lesson) => {
          const parts = progress.done(
            lesson.id,
            partsOf(lesson).map(({ id }) => id),
          );
          const done = parts.filter(Boolean).length;
          const standing = done === parts.length ? ' Done.' : done > 0 ? ` ${done} of ${parts.length} done.` : '';
          return (
            <Entry
              key={lesson.id}
              id={lesson.id}
              mark={LESSONS.indexOf(lesson) + 1}
              isDone={done === parts.length}
              title={translate(lesson.title)}
              note={translate(lesson.summary) + standing}
            />
          );
        })}
        <Entry
          id={quiz}
          mark="?"
          title={QUIZZES[quiz] ? translate(QUIZZES[quiz].title) : ''}
          note="New each time. It says what to revisit."
        />
      </ol>
    </section>
  );
}

function Lessons(): JSX.Element {
  return (
    <>
      <Half heading="The core, for anybody: about 20 minutes" lessons={CORE} quiz="core-quiz" />
      <Half heading="The algorithms, for a course on them" lessons={ALGORITHMS} quiz="quiz" />
    </>
  );
}

function Skills(): JSX.Element {
  return (
    <>
      <p class="muted">Each skill, on a new network every time. The number is its lesson’s.</p>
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

function Glossary(): JSX.Element {
  return (
    <>
      <p class="muted small">
        In the order of the lessons. “In the paper” is for readers of the paper that lesson 9 introduces.
      </p>
      <dl class="glossary">
        {Object.values<GlossaryEntry>(GLOSSARY).map(({ word, meaning, paper }) => (
          <div key={word.id}>
            <dt>
              <Sentence words={word} inert />
            </dt>
            <dd>{translate(meaning)}</dd>
            {paper && (
              <dd class="muted small">
                In the paper: <Sentence words={paper} inert />
              </dd>
            )}
          </div>
        ))}
      </dl>
    </>
  );
}

const LABELS = { lessons: 'Lessons', practice: 'Practice', glossary: 'Glossary' };
const VIEWS = { lessons: Lessons, practice: Skills, glossary: Glossary };

export function LearnPanel(): JSX.Element {
  const view = usePage().views.learn;
  const View = VIEWS[view.value];
  return (
    <>
      <Segmented label="View" choices={LABELS} value={view.value} onChange={(next) => (view.value = next)} />
      <View />
    </>
  );
}
