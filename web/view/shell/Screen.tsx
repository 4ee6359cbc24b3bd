import type { ComponentChildren, JSX } from 'preact';
import { TABS } from '../../state/page';
import type { Workspace } from '../../state/workspace';
import { usePage, WorkspaceContext } from '../context';
import { ExamplesDialog } from '../dialogs/ExamplesDialog';
import { ExerciseDialog } from '../dialogs/ExerciseDialog';
import { ExportDialog } from '../dialogs/ExportDialog';
import { OpenDialog } from '../dialogs/OpenDialog';
import { RenameDialog } from '../dialogs/RenameDialog';
import { ShareDialog } from '../dialogs/ShareDialog';
import { WorksheetDialog } from '../dialogs/WorksheetDialog';
import { Header } from './Header';
import { usePageKeys } from './page-keys';
import { Stage } from './Stage';

const DIALOGS = {
  examples: ExamplesDialog,
  open: OpenDialog,
  share: ShareDialog,
  export: ExportDialog,
  exercise: ExerciseDialog,
  worksheet: WorksheetDialog,
};

/** A workspace's picture, with `children` in the panel beside it. */
export function Screen({ workspace, children }: { workspace: Workspace; children: ComponentChildren }): JSX.Element {
  const page = usePage();
  usePageKeys(page, workspace);
  const OpenedDialog = page.dialog.value && DIALOGS[page.dialog.value];
  const renamed = workspace.stage.renamed.value;
  return (
    <WorkspaceContext value={workspace}>
      <Header />
      <main>
        <Stage />
        <section key={page.tab.value} class="panel stack" aria-label={TABS[page.tab.value]} tabindex={0}>
          {children}
        </section>
        <p class="visually-hidden announcement" aria-live="polite">
          {page.notices.announcement}
        </p>
      </main>
      {OpenedDialog && <OpenedDialog />}
      {renamed !== null && <RenameDialog node={renamed} />}
    </WorkspaceContext>
  );
}
