import type { JSX } from 'preact';
import { usePage } from '../context';
import { ExamplesDialog } from './ExamplesDialog';
import { ExportDialog } from './ExportDialog';
import { FamilyDialog } from './FamilyDialog';
import { OpenDialog } from './OpenDialog';
import { TitleDialog } from './RenameDialog';
import { ShareDialog } from './ShareDialog';

const DIALOGS = {
  examples: ExamplesDialog,
  family: FamilyDialog,
  open: OpenDialog,
  share: ShareDialog,
  export: ExportDialog,
  title: TitleDialog,
};

export function OpenedDialog(): JSX.Element | null {
  const name = usePage().dialog.value;
  const Opened = name && DIALOGS[name];
  return Opened && <Opened />;
}
