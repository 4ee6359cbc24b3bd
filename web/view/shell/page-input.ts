// Pasting, dropping and keys that work anywhere on the page.
import { importNetwork } from '../../state/importing';
import { dialog } from '../../state/screen';
import { redoEdit, undoEdit } from '../../state/workspace';

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element && target.matches('textarea, input:not([type=radio], [type=checkbox], [type=range])')
  );
}

async function importFrom(transfer: DataTransfer | null): Promise<void> {
  if (!transfer) return;
  // Cells copied from a spreadsheet come as text and as a picture of themselves.
  const file = [...transfer.files].find(({ type }) => !type.startsWith('image/') || !transfer.getData('text/plain'));
  if (await importNetwork(file ?? transfer.getData('text/plain'))) dialog.value = null;
}

export function listenToPage(): void {
  addEventListener('paste', (event) => {
    if (isTyping(event)) return;
    event.preventDefault();
    void importFrom(event.clipboardData);
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    if (isTyping(event) && !event.dataTransfer?.files.length) return;
    event.preventDefault();
    void importFrom(event.dataTransfer);
  });
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (isTyping(event) || dialog.value || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redoEdit();
    else undoEdit();
  });
}
