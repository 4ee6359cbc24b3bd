import { t } from '@lingui/core/macro';
import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { translate } from '../../i18n/translate';
import { hasMadeUpNames } from '../../model/made-up-names';
import type { Undoable } from '../../state/editor';
import { applyLayout, LAYOUTS, type Layout } from '../../state/layouts';
import { MODES } from '../../state/modes';
import { switchToMadeUpNames } from '../../state/real-names';
import { usePage, useWorkspace } from '../context';
import { Select } from '../controls/Choices';
import { Icon, IconButton } from '../controls/Icon';
import { Menu } from '../controls/Menu';
import { narrow } from '../theme';
import { chooseMode } from './page-keys';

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
        {editing ? t`Done` : t`Draw`}
      </button>
      {editing && (
        <fieldset class="segmented" aria-label={t`Tool`}>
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
  hint,
  shortcut,
  hidden,
}: {
  label: string;
  hint: string;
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
      title={`${hint} (${shortcut})`}
      onClick={() => (hidden.value = !hidden.value)}
    >
      <Icon name={hidden.value ? 'hidden' : 'shown'} />
      {label}
    </button>
  );
}

function NamesSwitch(): JSX.Element {
  return (
    <Switch
      label={t`Names`}
      hint={t`Show or hide the names`}
      shortcut="H"
      hidden={useWorkspace().graphView.namesHidden}
    />
  );
}

function Options(): JSX.Element {
  const [page, workspace] = [usePage(), useWorkspace()];
  const isOwn = workspace === page.own;
  const { editor, graphView } = workspace;
  const drawn = graphView.editable.value;
  const layouts = (Object.keys(LAYOUTS) as Layout[]).filter(
    (layout) => editor.attackers.value.length > 0 || !NEED_ATTACKERS.includes(layout),
  );
  return (
    <Menu label={t`Options`} icon={narrow.value ? 'options' : undefined}>
      {isOwn && narrow.value && <NamesSwitch />}
      {isOwn && (
        <Switch label={t`Results`} hint={t`Show or hide the results`} shortcut="R" hidden={graphView.resultsHidden} />
      )}
      <div class="field">
        <span class="muted small">{t`Attackers know`}</span>
        <Select
          label={t`Attackers know`}
          choices={{ distance: t`all distances`, adjacency: t`neighbours only` }}
          value={editor.knowledge.value}
          onChange={(knowledge) => editor.edit((doc) => ({ ...doc, knowledge }))}
        />
      </div>
      {drawn && editor.network.value.names.length > 1 && (
        <>
          <span class="muted small">{t`Layout`}</span>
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
          {graphView.editingText.value ? t`Close the text` : t`Edit as text`}
        </button>
      )}
      {isOwn && !hasMadeUpNames(editor.network.value) && (
        <button type="button" class="quiet" onClick={() => switchToMadeUpNames(page)}>
          {t`Use made-up names`}
        </button>
      )}
    </Menu>
  );
}

export function HistoryButtons({ history }: { history: Undoable }): JSX.Element {
  return (
    <>
      {history.canUndo.value && (
        <IconButton icon="undo" label={t`Undo`} shortcut={t`Ctrl+Z`} onClick={() => history.undo()} />
      )}
      {/* Redo keeps its place, so that it never appears where Undo was. */}
      {!history.canUndo.value && history.canRedo.value && <span class="empty-slot" />}
      {history.canRedo.value && (
        <IconButton icon="redo" label={t`Redo`} shortcut={t`Ctrl+Shift+Z`} onClick={() => history.redo()} />
      )}
    </>
  );
}

export function Toolbar({ history }: { history: Undoable }): JSX.Element {
  const workspace = useWorkspace();
  const { graphView } = workspace;
  const { own, router } = usePage();
  const [isOwn, isPicking] = [workspace === own, graphView.mode.value === 'pick'];
  return (
    <div class="toolbar">
      <div class="row tight">
        {isOwn && (isPicking || !narrow.value) && (
          <button type="button" class="quiet" onClick={() => router.openDialog('paste')}>
            <Icon name="paste" />
            {t`Paste`}
          </button>
        )}
        {graphView.editable.value && <EditTools />}
        <HistoryButtons history={history} />
      </div>
      <div class="row tight">
        {isOwn && !narrow.value && <NamesSwitch />}
        <Options />
      </div>
    </div>
  );
}
