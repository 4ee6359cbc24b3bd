import type { ComponentType, JSX } from 'preact';
import type { DialogName } from '../../state/route';
import { usePage } from '../context';
import { HelpDialog } from '../help/HelpDialog';
import { OpenDialog } from '../import/OpenDialog';
import { PasteDialog } from '../import/PasteDialog';
import { ExamplesDialog } from './ExamplesDialog';
import { ExportDialog } from './ExportDialog';
import { FamilyDialog } from './FamilyDialog';
import { TitleDialog } from './RenameDialog';
import { ShareDialog } from './ShareDialog';

/** The other dialogs belong to one screen, which shows them itself. */
const DIALOGS: Partial<Record<DialogName, ComponentType>> = {
  examples: ExamplesDialog,
  family: FamilyDialog,
  open: OpenDialog,
  paste: PasteDialog,
  help: HelpDialog,
  share: ShareDialog,
  export: ExportDialog,
  title: TitleDialog,
};

export function OpenedDialog(): JSX.Element | null {
  const name = usePage().router.dialog.value;
  const Opened = name && DIALOGS[name];
  return Opened ? <Opened /> : null;
}
