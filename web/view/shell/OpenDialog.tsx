import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { importNetwork } from '../../state/importing';
import { loading } from '../../state/layouts';
import { closeDialog, Dialog } from '../controls/Dialog';
import { TaskStatus } from '../controls/TaskStatus';

/** Outlives the dialog, so that text with a fault can be mended later. */
const text = signal('');

async function open(source: string | File | undefined): Promise<void> {
  if (source !== undefined && (await importNetwork(source))) closeDialog();
}

export function OpenDialog(): JSX.Element {
  useEffect(() => loading.cancel(), []);
  return (
    <Dialog title="Open a network">
      <label class="field">
        Paste an edge list or GML
        <textarea
          data-first
          rows={9}
          spellcheck={false}
          placeholder={'Ines, Omar\nOmar, Tova\nTova, Yuki'}
          value={text}
          onInput={(event) => (text.value = event.currentTarget.value)}
        />
      </label>
      {loading.error.value && (
        <p class="callout error" role="alert">
          {loading.error}
        </p>
      )}
      <TaskStatus task={loading} label="Reading…" />
      <div class="row spread">
        <label class="button">
          Choose a file…
          <input
            type="file"
            class="visually-hidden"
            onChange={({ currentTarget }) => {
              void open(currentTarget.files?.[0]);
              currentTarget.value = '';
            }}
          />
        </label>
        <button type="button" class="primary" onClick={() => open(text.value)}>
          Show this network
        </button>
      </div>
      <p class="muted small">You can also paste or drop anywhere on the page. Nothing leaves your computer.</p>
    </Dialog>
  );
}
