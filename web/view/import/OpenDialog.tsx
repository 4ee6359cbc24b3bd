import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { importNetwork } from '../../state/importing';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { TaskStatus } from '../controls/TaskStatus';
import { StoredNetworks } from './StoredNetworks';

export function OpenDialog(): JSX.Element {
  const page = usePage();
  const { loading } = page.own;
  useLayoutEffect(() => loading.drop(), []);
  return (
    <Dialog title={t`Open`}>
      <p>{t`Open the file of a network, a deck, homework or an assignment. You can also drop it anywhere on the page. Nothing leaves your device.`}</p>
      <div class="row">
        <label class="button primary">
          {t`Choose a file…`}
          <input
            data-first
            type="file"
            multiple
            class="visually-hidden"
            onChange={({ currentTarget }) => {
              const files = [...(currentTarget.files ?? [])];
              if (files.length > 0) void importNetwork(page, files);
              currentTarget.value = '';
            }}
          />
        </label>
        <button type="button" onClick={() => page.router.openDialog('paste')}>
          {t`Paste a link or text…`}
        </button>
      </div>
      {loading.error.value && (
        <p class="callout error" role="alert">
          {loading.error}
        </p>
      )}
      <TaskStatus task={loading} label={t`Reading…`} />
      <StoredNetworks />
    </Dialog>
  );
}
