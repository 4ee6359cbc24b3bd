import { agreeing } from '../i18n/legacy';
import type { Doc } from '../model/document';
import { readEntry } from '../storage/shelf';
import type { Page } from './page';

/** For when made-up names have taken the place of these. Undo must not bring them back onto a projector. */
export function leaveRealNames({ own, pasted, shelf, notices }: Page, realNames: readonly string[]): void {
  const real = new Set(realNames);
  const current = own.editor.network.peek().names;
  // Most names, not all, as the same table may have been opened with other choices.
  const hasRealNames = ({ network: { names } }: Doc): boolean =>
    String(names) !== String(current) &&
    2 * names.filter((name) => real.has(name)).length > Math.max(real.size, names.length);
  pasted.value = '';
  own.editor.dropFromHistory(hasRealNames);
  const copies = shelf.entries().filter((entry) => {
    const read = readEntry(entry);
    return 'doc' in read && hasRealNames(read.doc);
  });
  if (copies.length === 0) return;
  function run(): void {
    for (const { id } of copies) shelf.forget(id);
    notices.inform('Removed. Only the made-up names are kept.');
  }
  notices.inform('The names are replaced, but this browser still keeps the network with the real ones.', [
    { label: agreeing(copies.length, 'Remove that copy', 'Remove those copies'), run },
  ]);
}
