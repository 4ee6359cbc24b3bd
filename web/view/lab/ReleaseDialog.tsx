import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DefenceSettings } from '../../engine/lab-types';
import { withMadeUpNames } from '../../model/made-up-names';
import type { Network } from '../../model/network';
import { Dialog } from '../controls/Dialog';
import { useFileButtons } from '../dialogs/use-file-buttons';

/** Saves the release. New names and a new order hide which people and links are false. */
export function ReleaseDialog({ network, defence }: { network: Network; defence: DefenceSettings }): JSX.Element {
  const published = useMemo(() => withMadeUpNames(network), [network]);
  const { networkButtons, status } = useFileButtons('release');
  return (
    <Dialog title={t`Export the release`}>
      <p>
        {t`The file holds only people and links. Everybody gets a made-up name and a random place in the file. It does not mark the false links or people, and it holds no title, layout or seed.`}
      </p>
      {defence.method === 'noise' && (
        <p class={defence.seed === undefined ? 'callout' : 'callout error'}>
          {defence.seed === undefined
            ? t`Publish only one noisy release of a network. Each further one tells more about the real links.`
            : t`This noise comes from a seed, so it is not private. Turn off “Use a seed” before you publish real data.`}
        </p>
      )}
      <div class="row">{networkButtons(published)}</div>
      {status}
    </Dialog>
  );
}
