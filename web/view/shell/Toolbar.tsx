import type { JSX } from 'preact';
import { applyLayout, LAYOUTS, type Layout } from '../../state/layouts';
import { MODES } from '../../state/modes';
import { picture } from '../canvas/Canvas';
import { KEY_HELP } from '../canvas/keys';
import { useWorkspace } from '../context';
import { IconButton } from '../controls/Icon';
import { chooseMode, modeText } from './page-keys';

function ModeButtons(): JSX.Element {
  const workspace = useWorkspace();
  const { modes, mode } = workspace.stage;
  return (
    <fieldset class="segmented modes" aria-label="Mode">
      {modes.value.map((offered) => (
        <button
          key={offered}
          type="button"
          aria-pressed={offered === mode.value}
          aria-keyshortcuts={MODES[offered].key}
          onClick={() => chooseMode(workspace, offered)}
        >
          {modeText(workspace.stage, offered).label}
          <span class="keycap" aria-hidden="true" data-key={MODES[offered].key} />
        </button>
      ))}
    </fieldset>
  );
}

export function Toolbar(): JSX.Element {
  const workspace = useWorkspace();
  const {
    editor,
    pointing: { cursor },
  } = workspace;
  const { modes, mode, scene, showsDocument } = workspace.stage;
  const drawn = scene.value.positions !== null;
  const offered = drawn ? modes.value : [];
  const byKeyboard = cursor.value !== null;
  return (
    <div class={offered.length > 1 ? 'toolbar' : 'toolbar one-row'}>
      {offered.length > 1 && <ModeButtons />}
      <div class="row tight">
        <IconButton icon="undo" label="Undo" disabled={!editor.canUndo.value} onClick={() => editor.undo()} />
        <IconButton icon="redo" label="Redo" disabled={!editor.canRedo.value} onClick={() => editor.redo()} />
        <select
          class="quiet layout"
          aria-label="Layout"
          disabled={!drawn || !showsDocument.value}
          onChange={({ currentTarget }) => {
            void applyLayout(workspace, currentTarget.value as Layout);
            currentTarget.value = '';
          }}
        >
          <option value="" hidden>
            Layout
          </option>
          {Object.entries(LAYOUTS).map(([layout, label]) => (
            <option key={layout} value={layout}>
              {label}
            </option>
          ))}
        </select>
        <IconButton icon="fit" label="Fit to view" disabled={!drawn} onClick={() => picture.value?.fit()} />
      </div>
      <p class={byKeyboard ? 'hint small' : 'hint'}>
        {byKeyboard ? KEY_HELP : drawn && modeText(workspace.stage, mode.value).hint}
      </p>
      <p id="canvas-keys" hidden>
        {KEY_HELP}
      </p>
    </div>
  );
}
