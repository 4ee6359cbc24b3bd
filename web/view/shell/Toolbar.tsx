import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { translate } from '../../i18n/translate';
import { applyLayout, LAYOUTS, type Layout } from '../../state/layouts';
import { MODES } from '../../state/modes';
import { usePage, useWorkspace } from '../context';
import { Select } from '../controls/Choices';
import { Icon, IconButton } from '../controls/Icon';
import { Menu } from '../controls/Menu';
import { narrow } from '../theme';
import { chooseMode, type Undoable } from './page-keys';

const KNOWLEDGE = { distance: 'all distances', adjacency: 'neighbours only' };
const NEED_ATTACKERS: readonly Layout[] = ['rings', 'clusters'];

function EditTools(): JSX.Element {
  const workspace = useWorkspace();
  const { mode } = workspace.graphView;
  const editing = mode.value !== 'pick';
  return (
    <>
      <button
        type="button"
        class={editing ? 'primary' : 'quiet'}
        onClick={() => chooseMode(workspace, editing ? 'pick' : 'draw')}
      >
        {!editing && <Icon name="edit" />}
        {editing ? 'Done' : 'Edit'}
      </button>
      {editing && (
        <fieldset class="segmented" aria-label="Tool">
          {(['draw', 'select', 'erase'] as const).map((offered) => (
            <button
              key={offered}
              type="button"
              aria-pressed={offered === mode.value}
              aria-keyshortcuts={MODES[offered].key}
              title={`${translate(MODES[offered].label)} (${MODES[offered].key})`}
              onClick={() => chooseMode(workspace, offered)}
            >
              {translate(MODES[offered].label)}
            </button>
          ))}
        </fieldset>
      )}
    </>
  );
}

function Switch({
  label,
  shortcut,
  hidden,
}: {
  label: string;
  shortcut: string;
  hidden: Signal<boolean>;
}): JSX.Element {
  return (
    <button
      type="button"
      role="switch"
      class="quiet switch"
      aria-checked={!hidden.value}
      aria-keyshortcuts={shortcut}
      title={`${hidden.value ? 'Show' : 'Hide'} the ${label.toLowerCase()} (${shortcut})`}
      onClick={() => (hidden.value = !hidden.value)}
    >
      <Icon name={hidden.value ? 'hidden' : 'shown'} />
      {label}
    </button>
  );
}

function Options(): JSX.Element {
  const workspace = useWorkspace();
  const { editor, graphView } = workspace;
  const drawn = graphView.editable.value;
  const layouts = (Object.keys(LAYOUTS) as Layout[]).filter(
    (layout) => editor.attackers.value.length > 0 || !NEED_ATTACKERS.includes(layout),
  );
  return (
    <Menu label="Options" icon={narrow.value ? 'options' : undefined}>
      <div class="field">
        <span class="muted small">Attackers know</span>
        <Select
          label="Attackers know"
          choices={KNOWLEDGE}
          value={editor.knowledge.value}
          onChange={(knowledge) => editor.edit((doc) => ({ ...doc, knowledge }))}
        />
      </div>
      {drawn && editor.network.value.names.length > 1 && (
        <>
          <span class="muted small">Layout</span>
          {layouts.map((layout) => (
            <button key={layout} type="button" class="quiet" onClick={() => applyLayout(workspace, layout)}>
              {translate(LAYOUTS[layout])}
            </button>
          ))}
          <hr />
        </>
      )}
      {drawn && !graphView.namesHidden.value && (
        <button
          type="button"
          class="quiet"
          onClick={() => (graphView.editingText.value = !graphView.editingText.value)}
        >
          {graphView.editingText.value ? 'Close the text' : 'Edit as text'}
        </button>
      )}
    </Menu>
  );
}

export function Toolbar({ history }: { history: Undoable }): JSX.Element {
  const workspace = useWorkspace();
  const { graphView } = workspace;
  const isOwn = workspace === usePage().own;
  return (
    <div class="toolbar">
      <div class="row tight">
        {graphView.editable.value && <EditTools />}
        {history.canUndo.value && (
          <IconButton icon="undo" label="Undo" shortcut="Ctrl+Z" onClick={() => history.undo()} />
        )}
        {history.canRedo.value && (
          <IconButton icon="redo" label="Redo" shortcut="Ctrl+Shift+Z" onClick={() => history.redo()} />
        )}
      </div>
      <div class="row tight">
        {isOwn && (graphView.mode.value === 'pick' || !narrow.value) && (
          <>
            <Switch label="Names" shortcut="H" hidden={graphView.namesHidden} />
            <Switch label="Results" shortcut="R" hidden={graphView.resultsHidden} />
          </>
        )}
        <Options />
      </div>
    </div>
  );
}
