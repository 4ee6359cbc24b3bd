import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { FIRST_LESSON } from '../../course/first-lesson';
import { exampleIdOf } from '../../examples/references';
import { startAfresh } from '../../state/importing';
import { usePage, useWorkspace } from '../context';
import { useViewOverrides } from '../controls/hooks';
import { PeopleList } from '../controls/PeopleList';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { TaskStatus } from '../controls/TaskStatus';
import { byTouch, narrow } from '../theme';
import { ClassTable } from './ClassTable';
import { DistanceNote } from './DistanceNote';
import { NetworkVerdict } from './NetworkVerdict';
import { Verdict } from './Verdict';

/** For a newcomer: somebody who still has the first network, and has not begun the course. */
function Welcome(): JSX.Element | null {
  const page = usePage();
  const isFirstNetwork = exampleIdOf(page.own.editor.network.value) === 'study';
  // A phone needs the room for the results, once the student is trying things.
  const isBusy = narrow.value && page.own.editor.canUndo.value;
  if (!isFirstNetwork || isBusy || page.progress.hasBegun(FIRST_LESSON)) return null;
  return (
    <div class="welcome">
      <p>
        <Sentence
          words={msg`Imagine that these names are removed. <b>Can an attacker in the network still tell who is who,</b> only from how many steps away each person is?`}
        />
      </p>
      <button type="button" class="primary" onClick={() => page.router.go({ name: 'lesson', id: FIRST_LESSON })}>
        {t`Start here`}
      </button>
    </div>
  );
}

function Drawing(): JSX.Element | null {
  const page = usePage();
  const { title, network } = page.own.editor.doc.value;
  if (network.names.length === 0) return null;
  return (
    <div class="welcome">
      <p>{t`You are drawing on “${title}”.`}</p>
      <button type="button" onClick={() => startAfresh(page)}>
        {t`New, empty page`}
      </button>
    </div>
  );
}

export function ExplorePanel(): JSX.Element {
  const { editor, graphView } = useWorkspace();
  const { attackers } = editor;
  const shown = graphView.crowds.measured.value;
  const isUnattacked =
    attackers.value.length === 0 && editor.network.value.edges.length > 0 && !graphView.resultsHidden.value;
  useViewOverrides({
    hint: byTouch.value
      ? t`Tap a person to make them an attacker. Hold one to see their distances.`
      : t`Click a person to make them an attacker. Point at one to see their distances.`,
  });
  return (
    <>
      {graphView.mode.value === 'pick' ? <Welcome /> : <Drawing />}
      {isUnattacked ? <NetworkVerdict /> : shown && <Verdict measured={shown} />}
      <PeopleList kind="attacker" nodes={attackers.value} onChange={(nodes) => editor.setAttackers(nodes)} />
      <Results offer />
      <DistanceNote />
      <ClassTable formal />
      <TaskStatus task={graphView.crowds.task} label={t`Measuring…`} retry={() => graphView.crowds.measure()} />
    </>
  );
}
