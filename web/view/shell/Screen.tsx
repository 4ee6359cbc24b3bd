import type { ComponentChildren, JSX } from 'preact';
import type { Workspace } from '../../state/workspace';
import { usePage, WorkspaceContext } from '../context';
import { later } from '../controls/later';
import { usePageKeys } from './page-keys';
import { Sheet } from './Sheet';
import { Stage } from './Stage';

const OpenedDialog = later((rest) => rest.OpenedDialog);

interface Props {
  readonly workspace: Workspace;
  readonly header: ComponentChildren;
  /** The panel's name. Under a new one it starts afresh. */
  readonly label: string;
  readonly children: ComponentChildren;
}

/** A workspace's picture, with `children` in the panel. */
export function Screen({ workspace, header, label, children }: Props): JSX.Element {
  const page = usePage();
  usePageKeys(page, workspace);
  return (
    <WorkspaceContext value={workspace}>
      {header}
      <main>
        <Stage />
        <Sheet label={label}>{children}</Sheet>
        <p class="visually-hidden announcement" aria-live="polite">
          {page.notices.announcement}
        </p>
      </main>
      {(page.dialog.value || workspace.stage.renamed.value !== null) && <OpenedDialog />}
    </WorkspaceContext>
  );
}
