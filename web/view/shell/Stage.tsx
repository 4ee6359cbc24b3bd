import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { LIMITS } from '../../model/limits';
import { counted, people } from '../../model/words';
import { unsaved } from '../../state/autosave';
import { loading } from '../../state/layouts';
import { type KeyEntry, scene, showsDocument, staging } from '../../state/staging';
import { doc, edit, inScratch } from '../../state/workspace';
import { Canvas } from '../canvas/Canvas';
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

const editingText = signal(false);

function Placeholder(): JSX.Element | null {
  const { positions } = scene.value;
  if (positions && (positions.length > 0 || inScratch.value)) return null;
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
          disabled={inScratch.value}
          onChange={(next) => edit((current) => ({ ...current, knowledge: next }))}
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
  const editable = doc.value.positions !== null && !inScratch.value;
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
