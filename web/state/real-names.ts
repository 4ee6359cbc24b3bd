import { plural, t } from '@lingui/core/macro';
import { translate } from '../i18n/translate';
import type { Doc } from '../model/document';
import { unlessRefused } from '../model/errors';
import { docWithMadeUpNames, MADE_UP_TITLE } from '../model/made-up-names';
import { readSaved } from '../model/saved';
import { showDoc } from './importing';
import type { Page } from './page';

/** For when made-up names have taken the place of these. Undo must not bring them back onto a projector. */
export function leaveRealNames({ own, pasted, autosave, notices }: Page, realNames: readonly string[]): void {
  const real = new Set(realNames);
  const current = own.editor.network.peek().names;
  // Most names, not all, as the same table may have been opened with other choices.
  const hasRealNames = ({ network: { names } }: Doc): boolean =>
    String(names) !== String(current) &&
    2 * names.filter((name) => real.has(name)).length > Math.max(real.size, names.length);
  pasted.value = '';
  own.editor.dropFromHistory(hasRealNames);
  autosave.flush();
  const copies = autosave.networks.entries
    .peek()
    .filter(({ text }) => unlessRefused(() => hasRealNames(readSaved(text).doc)));
  const count = copies.length;
  if (count === 0) return;
  function run(): void {
    const undo = autosave.networks.remove(...copies.map(({ id }) => id));
    notices.reportRemoval(t`The real names were removed. Only the made-up names are saved.`, undo);
  }
  notices.inform(t`The names are replaced, but the network with the real names is still saved in this browser.`, [
    { label: t`${plural(count, { one: 'Remove that copy', other: 'Remove those # copies' })}`, run },
  ]);
}

/** Goes on with a copy of the user's network that has made-up names. The original stays saved, until the user removes it. */
export function switchToMadeUpNames(page: Page): void {
  const doc = page.own.editor.doc.peek();
  showDoc(page, docWithMadeUpNames(doc, translate(MADE_UP_TITLE)));
  leaveRealNames(page, doc.network.names);
}
