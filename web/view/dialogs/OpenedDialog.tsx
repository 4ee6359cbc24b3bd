import type { JSX } from 'preact';
import { usePage, useWorkspace } from '../context';
import { ExamplesDialog } from './ExamplesDialog';
import { ExerciseDialog } from './ExerciseDialog';
import { ExportDialog } from './ExportDialog';
import { OpenDialog } from './OpenDialog';
import { RenameDialog, TitleDialog } from './RenameDialog';
import { ShareDialog } from './ShareDialog';
import { WorksheetDialog } from './WorksheetDialog';

const DIALOGS = {
  examples: ExamplesDialog,
  open: OpenDialog,
  share: ShareDialog,
  export: ExportDialog,
  title: TitleDialog,
  exercise: ExerciseDialog,
  worksheet: WorksheetDialog,
};

export function OpenedDialog(): JSX.Element | null {
  const [name, renamed] = [usePage().dialog.value, useWorkspace().stage.renamed.value];
  if (renamed !== null) return <RenameDialog node={renamed} />;
  const Opened = name && DIALOGS[name];
  return Opened && <Opened />;
}
