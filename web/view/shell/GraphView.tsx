import type { ComponentChildren, JSX } from 'preact';
import { fingerprintStory } from '../../explain/verdict';
import { counted, people } from '../../i18n/legacy';
import { LIMITS } from '../../model/limits';
import { MODES } from '../../state/modes';
import { Canvas } from '../canvas/Canvas';
import { KEY_HELP } from '../canvas/keys';
import { usePage, useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';
import { TaskStatus } from '../controls/TaskStatus';
import { Legend } from './Legend';
import { NoticeBar } from './NoticeBar';
import { SelectionBar } from './SelectionBar';
import { TextEditor } from './TextEditor';

function Placeholder(): JSX.Element | null {
  const { scene, editable } = useWorkspace().graphView;
  const { positions } = scene.value;
  if (positions && (positions.length > 0 || !editable.value)) return null;
  return (
    <div class="placeholder">
      <p class="headline">{positions ? 'An empty page' : 'Too large to draw'}</p>
      <p class="muted">
        {positions
          ? 'Draw people here, paste a list of links, drop a file, or open Examples.'
          : `The picture stops at ${people(LIMITS.drawnNodes)} or ${counted(LIMITS.drawnEdges, 'link')}. The results still work: add attackers by name, or open Solve.`}
      </p>
    </div>
  );
}

/** What the person in the spotlight shows, or else what can be done in the picture. */
function Caption(): JSX.Element {
  const { graphView, hover } = useWorkspace();
  const { hint, action } = graphView.overrides.value;
  // A slide that lights somebody has its own words for it, and no room for these.
  const isPlanned = graphView.overrides.value.spotlight !== undefined && hint === '' && hover.pointed.value === null;
  const [mode, spotlight] = [graphView.mode.value, isPlanned ? undefined : hover.spotlight.value];
  const usual = graphView.scene.value.positions ? ((mode === 'pick' ? hint : undefined) ?? MODES[mode].hint) : '';
  const words = spotlight
    ? fingerprintStory(spotlight)
    : hover.cursor.value !== null && graphView.editable.value
      ? KEY_HELP
      : usual;
  return (
    <div class={usual === '' ? 'caption floats' : 'caption'}>
      <p class={spotlight ? 'told' : words === KEY_HELP ? 'small' : ''}>
        <Sentence words={words} inert />
      </p>
      {action && mode === 'pick' && (
        <button type="button" onClick={action.run}>
          {action.label}
        </button>
      )}
    </div>
  );
}

function Title(): JSX.Element {
  const { own, autosave, dialog } = usePage();
  const { title, network } = own.editor.doc.value;
  const standing = autosave.standing.value;
  return (
    <p class="counts">
      <span>
        <button type="button" class="link" title="Change the title" onClick={() => (dialog.value = 'title')}>
          {title}
        </button>
        {` · ${people(network.names.length)} · ${counted(network.edges.length, 'link')}`}
        {standing !== 'kept' && ' · '}
      </span>
      {standing === 'unsaved' && <b class="danger">not saved</b>}
      {standing === 'removed' && <b>not kept</b>}
    </p>
  );
}

export function GraphView({ toolbar }: { toolbar: ComponentChildren }): JSX.Element {
  const workspace = useWorkspace();
  const { editable, editingText, namesHidden } = workspace.graphView;
  const isOwn = workspace === usePage().own;
  return (
    <section class="stage" aria-label="Network">
      {toolbar}
      <Caption />
      <div class="workbench">
        <div class="picture">
          <Canvas />
          <Placeholder />
          <div class="floating">
            <TaskStatus task={workspace.loading} label="Reading and laying out…" />
          </div>
          <SelectionBar />
        </div>
        {editable.value && editingText.value && !namesHidden.value && <TextEditor />}
      </div>
      <NoticeBar />
      <div class="statusbar">
        <Legend />
        {isOwn && <Title />}
      </div>
    </section>
  );
}
