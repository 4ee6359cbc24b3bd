import { importNetwork } from '../../state/importing';
import type { Page } from '../../state/page';
import { useListener } from '../controls/hooks';
import { dialogIsOpen, isTyping } from './page-keys';

export function usePasteAndDrop(page: Page): void {
  function take(event: Event, transfer: DataTransfer | null): void {
    event.preventDefault();
    if (!transfer) return;
    // Cells copied from a spreadsheet come as text and as a picture of themselves.
    const files = [...transfer.files].filter(
      ({ type }) => !type.startsWith('image/') || !transfer.getData('text/plain'),
    );
    void importNetwork(page, files.length > 0 ? files : transfer.getData('text/plain'));
  }
  useListener('paste', (event) => {
    // Opening a network would close a dialog, with all that was chosen in it. Open and Paste ask for a network.
    const isWelcome = !dialogIsOpen() || ['open', 'paste'].includes(page.router.dialog.peek() ?? '');
    if (isWelcome && !isTyping(event)) take(event, event.clipboardData);
  });
  useListener('dragover', (event) => event.preventDefault());
  useListener('drop', (event) => {
    if (!isTyping(event) || event.dataTransfer?.files.length) take(event, event.dataTransfer);
  });
}
