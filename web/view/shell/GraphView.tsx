import { plural, t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { fingerprintStory } from '../../explain/verdict';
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
      <p class="headline">{positions ? t`An empty page` : t`Too large to draw`}</p>
      <p class="muted">
        {positions
          ? t`Draw people here, press Paste, drop a file, or open Examples.`
          : t`The picture can show at most ${{ people: LIMITS.drawnNodes }} people and ${{ links: LIMITS.drawnEdges }} links. The results still work: add attackers by name, or open Solve.`}
      </p>
    </div>
  );
}

/** What the person in the spotlight shows, or else what can be done in the picture. */
function Caption(): JSX.Element {
  const { graphView, hover } = useWorkspace();
  const { hint, action } = graphView.overrides.value;
  // A slide that highlights somebody explains this in its own text, and has no room for a second one.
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
  const { own, autosave, router } = usePage();
  const { title, network } = own.editor.doc.value;
  const [status, people, links] = [autosave.status.value, network.names.length, network.edges.length];
  return (
    <p class="counts">
      <span>
        <button type="button" class="link" title={t`Change the title`} onClick={() => router.openDialog('title')}>
          {title}
        </button>
        {' · '}
        {t`${plural(people, { one: '# person', other: '# people' })} · ${plural(links, { one: '# link', other: '# links' })}`}
        {status !== 'saved' && ' · '}
      </span>
      {status !== 'saved' && <b class={status === 'unsaved' ? 'danger' : ''}>{t`not saved`}</b>}
    </p>
  );
}

/** Puts something beside the canvas, such as a second network. */
export type Around = ((picture: JSX.Element) => JSX.Element) | undefined;

export function GraphView({
  toolbar,
  around = (picture) => picture,
}: {
  toolbar: ComponentChildren;
  around?: Around;
}): JSX.Element {
  const workspace = useWorkspace();
  const { editable, editingText, namesHidden } = workspace.graphView;
  const isOwn = workspace === usePage().own;
  return (
    <section class="stage" aria-label={t`Network`}>
      {toolbar}
      <Caption />
      <div class="workbench">
        {around(
          <div class="picture">
            <Canvas />
            <Placeholder />
            <div class="floating">
              <TaskStatus task={workspace.loading} label={t`Reading and laying out…`} />
            </div>
            <SelectionBar />
          </div>,
        )}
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
