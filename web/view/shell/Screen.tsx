import type { ComponentChildren, JSX } from 'preact';
import type { Undoable } from '../../state/editor';
import type { Workspace } from '../../state/workspace';
import { usePage, WorkspaceContext } from '../context';
import { lazy } from '../controls/lazy';
import { type Around, GraphView } from './GraphView';
import { usePageKeys } from './page-keys';
import { Sheet } from './Sheet';
import { Toolbar } from './Toolbar';

const RenameDialog = lazy((rest) => rest.RenameDialog);

interface Props {
  readonly workspace: Workspace;
  readonly header: ComponentChildren;
  /** The panel's name. Under a new one it starts afresh. */
  readonly label: string;
  readonly around?: Around;
  /** Without a toolbar. */
  readonly bare?: boolean;
  /** What Undo takes back, if not the workspace's own edits. */
  readonly history?: Undoable;
  /** Puts something around the picture, or in its place. */
  readonly stage?: (picture: JSX.Element) => JSX.Element;
  readonly children: ComponentChildren;
}

/** A workspace's picture, with `children` in the panel. */
export function Screen({
  workspace,
  header,
  label,
  bare,
  stage = (picture) => picture,
  children,
  ...props
}: Props): JSX.Element {
  const page = usePage();
  const history = props.history ?? workspace.graphView.history.value;
  usePageKeys(workspace, history, workspace === page.own);
  return (
    <WorkspaceContext value={workspace}>
      {header}
      <main>
        {stage(<GraphView around={props.around} toolbar={!bare && <Toolbar history={history} />} />)}
        <Sheet label={label}>{children}</Sheet>
        <p class="visually-hidden announcement" aria-live="polite">
          {page.notices.announcement}
        </p>
      </main>
      {workspace.graphView.renamed.value !== null && <RenameDialog node={workspace.graphView.renamed.value} />}
    </WorkspaceContext>
  );
}
