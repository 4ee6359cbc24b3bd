import type { JSX } from 'preact';
import { GLOSSARY } from '../../lessons/glossary';
import { LESSONS } from '../../lessons/lessons';
import { notation } from '../../model/sentence';
import { usePage, useWorkspace } from '../context';
import { Segmented } from '../controls/Choices';
import { Icon } from '../controls/Icon';
import { Sentence } from '../controls/Sentence';

function Lessons(): JSX.Element {
  const page = usePage();
  return (
    <>
      <p class="muted">A few minutes each. They use their own networks, and leave yours as it is.</p>
      <ol class="entries lessons">
        {LESSONS.map((lesson, index) => {
          const [done, all] = [page.progress.partsDone(lesson.id), lesson.parts.length];
          return (
            <li key={lesson.id}>
              <span class={done >= all ? 'ordinal done' : 'ordinal'} aria-hidden="true">
                {done >= all ? <Icon name="check" /> : index + 1}
              </span>
              <button type="button" class="quiet entry" onClick={() => page.openCourse({ lesson: lesson.id })}>
                <b>{lesson.title}</b>
                <span class="muted small">
                  <Sentence words={notation(lesson.summary)} inert />{' '}
                  {done > 0 && (done >= all ? 'Done.' : `${done} of ${all} done.`)}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </>
  );
}

function Teaching(): JSX.Element {
  const { doc } = useWorkspace().editor;
  const { dialog } = usePage();
  const usable = doc.value.network.names.length >= 2 && doc.value.positions !== null;
  return (
    <>
      <section class="stack tight start">
        <h2>Set an exercise</h2>
        <p class="muted">
          Turn the network on screen into a task, and share it as a link. Any valid answer is accepted and compared with
          the optimum.
          {!usable && ' It needs a drawn network of two people or more.'}
        </p>
        {usable && (
          <button type="button" onClick={() => (dialog.value = 'exercise')}>
            Make an exercise
          </button>
        )}
      </section>
      <section class="stack tight start">
        <h2>Print a worksheet</h2>
        <p class="muted">Five questions in numbered variants, with a separate answer key.</p>
        <button type="button" onClick={() => (dialog.value = 'worksheet')}>
          Make a worksheet
        </button>
      </section>
      <section class="stack tight start">
        <h2>Present</h2>
        <p class="muted">
          Present, at the top, fills the screen with large type. A clicker, or ← and →, then moves through attackers,
          values of k, steps and lessons. In a lesson, Share gives its link and a QR code.
        </p>
      </section>
    </>
  );
}

function Glossary(): JSX.Element {
  return (
    <dl class="glossary">
      {Object.values(GLOSSARY).map(({ word, meaning, paper }) => (
        <div key={word}>
          <dt>
            <Sentence words={notation(word)} inert />
          </dt>
          <dd>{meaning}</dd>
          <dd class="muted small">
            In the paper: <Sentence words={notation(paper)} inert />
          </dd>
        </div>
      ))}
    </dl>
  );
}

const LABELS = { lessons: 'Lessons', teaching: 'For teachers', glossary: 'Glossary' };
const VIEWS = { lessons: Lessons, teaching: Teaching, glossary: Glossary };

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
