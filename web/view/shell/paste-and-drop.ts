import { importNetwork } from '../../state/importing';
import { isTyping } from './page-keys';

function importFrom(transfer: DataTransfer | null): void {
  if (!transfer) return;
  // Cells copied from a spreadsheet come as text and as a picture of themselves.
  const file = [...transfer.files].find(({ type }) => !type.startsWith('image/') || !transfer.getData('text/plain'));
  void importNetwork(file ?? transfer.getData('text/plain'));
}

export function acceptPasteAndDrop(): void {
  addEventListener('paste', (event) => {
    if (isTyping(event)) return;
    event.preventDefault();
    importFrom(event.clipboardData);
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    if (isTyping(event) && !event.dataTransfer?.files.length) return;
    event.preventDefault();
    importFrom(event.dataTransfer);
  });
}
