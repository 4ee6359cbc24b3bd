import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { hasMadeUpNames } from '../../model/made-up-names';
import { switchToMadeUpNames } from '../../state/real-names';
import { usePage } from '../context';

/** Says whose names leave the page in a link or an export, and offers made-up ones. */
export function NamesNote({ what }: { what: 'link' | 'export' }): JSX.Element {
  const page = usePage();
  const { title, network } = page.own.editor.doc.value;
  const count = network.names.length;
  const isMadeUp = hasMadeUpNames(network);
  function replace(): void {
    const dialog = page.router.dialog.peek();
    switchToMadeUpNames(page);
    if (dialog) page.router.openDialog(dialog);
  }
  return (
    <div class="callout small stack tighter names-note">
      <p>
        {what === 'link'
          ? t`The link and the file contain the title “${title}”, ${plural(count, { one: '# name', other: 'all # names' })}, who is linked to whom, the layout and your attackers.`
          : t`These files contain ${plural(count, { one: '# name', other: 'all # names' })}, and their file names contain the title “${title}”. A picture has only the names that it shows.`}{' '}
        {isMadeUp
          ? t`The names are made up. Somebody who knows these people may still recognise them by their links.`
          : page.own.graphView.namesHidden.value && (
              <b>{t`If you turn Names off, the names are hidden only on this screen.`}</b>
            )}
      </p>
      {!isMadeUp && count > 0 && (
        <div class="row">
          <button type="button" onClick={replace}>
            {t`Use made-up names`}
          </button>
        </div>
      )}
    </div>
  );
}
