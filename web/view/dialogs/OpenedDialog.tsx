import type { ComponentType, JSX } from 'preact';
import type { DialogName } from '../../state/route';
import { usePage } from '../context';
import { ExamplesDialog } from './ExamplesDialog';
import { ExportDialog } from './ExportDialog';
import { FamilyDialog } from './FamilyDialog';
import { OpenDialog } from './OpenDialog';
import { TitleDialog } from './RenameDialog';
import { ShareDialog } from './ShareDialog';

/** The other dialogs belong to one screen, which shows them itself. */
const DIALOGS: Partial<Record<DialogName, ComponentType>> = {
  examples: ExamplesDialog,
  family: FamilyDialog,
  open: OpenDialog,
  share: ShareDialog,
  export: ExportDialog,
  title: TitleDialog,
};

export function OpenedDialog(): JSX.Element | null {
  const name = usePage().router.dialog.value;
  const Opened = name && DIALOGS[name];
  return Opened ? <Opened /> : null;
}
