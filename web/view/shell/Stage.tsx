import type { JSX } from 'preact';
import { LIMITS } from '../../model/limits';
import { counted, people } from '../../model/words';
import type { KeyEntry } from '../../state/stage';
import { Canvas } from '../canvas/Canvas';
import { usePage, useWorkspace } from '../context';
import { Select } from '../controls/Choices';
import { Icon } from '../controls/Icon';
import { TaskStatus } from '../controls/TaskStatus';
import { NoticeBar } from './NoticeBar';
import { SelectionBar } from './SelectionBar';
import { TextEditor } from './TextEditor';
import { Toolbar } from './Toolbar';

const USUAL_KEY: readonly KeyEntry[] = [
  ['attacker', 'attacker'],
  ['exposed', 'singled out'],
];
const KNOWLEDGE = { distance: 'all distances', adjacency: 'neighbours only' };

function Placeholder(): JSX.Element | null {
  const { scene } = useWorkspace().stage;
  const isOwn = useWorkspace() === usePage().own;
  const { positions } = scene.value;
  if (positions && (positions.length > 0 || !isOwn)) return null;
  return (
    <div class="placeholder">
      <p class="headline">{positions ? 'An empty page' : 'Too large to draw'}</p>
      <p class="muted">
        {positions
          ? 'Choose Draw and click here, paste a list of links, drop a file, or open Examples.'
          : `The picture stops at ${people(LIMITS.drawnNodes)} or ${counted(LIMITS.drawnEdges, 'link')}. The results still work: add attackers by name, or open Solve.`}
      </p>
    </div>
  );
}

function StatusBar({ editable }: { editable: boolean }): JSX.Element {
  const {
    editor,
    stage: { editingText, showsDocument },
  } = useWorkspace();
  const { unsaved } = usePage().autosave;
  const { doc } = editor;
  const isOwn = useWorkspace() === usePage().own;
  const { title, network, knowledge } = doc.value;
  return (
    <div class="statusbar">
      <button
        type="button"
        class="quiet disclosure"
        aria-expanded={editable && editingText.value}
        disabled={!editable}
        onClick={() => (editingText.value = !editingText.value)}
      >
        <Icon name="next" /> Edit as text
      </button>
      <span class="inline knowledge">
        Attackers know
        <Select
          label="Attackers know"
          choices={KNOWLEDGE}
          value={knowledge}
          disabled={!isOwn}
          onChange={(next) => editor.edit((current) => ({ ...current, knowledge: next }))}
        />
      </span>
      <p class="counts">
        <b>{title}</b>
        {showsDocument.value && ` · ${people(network.names.length)} · ${counted(network.edges.length, 'link')}`}
        {unsaved.value && <b class="danger"> · not saved</b>}
      </p>
    </div>
  );
}

export function Stage(): JSX.Element {
  const {
    editor: { doc },
    stage: { scene, staging, editingText },
    loading,
  } = useWorkspace();
  const isOwn = useWorkspace() === usePage().own;
  const editable = doc.value.positions !== null && isOwn;
  return (
    <section class="stage" aria-label="Network">
      <Toolbar />
      <div class="workbench">
        <div class="picture">
          <Canvas scene={scene.value} />
          <Placeholder />
          <div class="floating">
            <TaskStatus task={loading} label="Reading and laying out…" />
          </div>
          <SelectionBar />
        </div>
        {editable && editingText.value && <TextEditor />}
      </div>
      <ul class="legend" aria-label="Key">
        {(staging.value.legend ?? USUAL_KEY).map(([look, meaning]) => (
          <li key={look}>
            <span class={`key ${look}`} /> {meaning}
          </li>
        ))}
      </ul>
      <NoticeBar />
      <StatusBar editable={editable} />
    </section>
  );
}
