import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { FORMAT_LABELS } from '../../formats/format-names';
import { translate } from '../../i18n/translate';
import { importNetwork } from '../../state/importing';
import { usePage } from '../context';
import { Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { TaskStatus } from '../controls/TaskStatus';
import { StoredNetworks } from './StoredNetworks';

const readings = (): Record<string, string> => ({
  '': t`Recognise the format`,
  ...Object.fromEntries(Object.entries(FORMAT_LABELS).map(([format, label]) => [format, translate(label)])),
});

export function OpenDialog(): JSX.Element {
  const page = usePage();
  const {
    pasted: text,
    own: { loading },
  } = page;
  const [format, setFormat] = useState('');
  useLayoutEffect(() => loading.drop(), []);
  function open(source: string | readonly File[]): void {
    if (typeof source === 'string' || source.length > 0) void importNetwork(page, source, format || undefined);
  }
  return (
    <Dialog title={t`Open a network or a deck`}>
      <label class="field">
        {t`Paste a list of links, cells from a spreadsheet, a matrix, or the text of a graph file`}
        <textarea
          data-first
          rows={7}
          spellcheck={false}
          placeholder={t`Ines, Omar\nOmar, Tova\nTova, Yuki`}
          value={text}
          onInput={(event) => (text.value = event.currentTarget.value)}
        />
      </label>
      {loading.error.value && (
        <p class="callout error" role="alert">
          {loading.error}
        </p>
      )}
      <TaskStatus task={loading} label={t`Reading…`} />
      <div class="row open-actions">
        <label class="button">
          {t`Choose a file…`}
          <input
            type="file"
            multiple
            class="visually-hidden"
            onChange={({ currentTarget }) => {
              open([...(currentTarget.files ?? [])]);
              currentTarget.value = '';
            }}
          />
        </label>
        <Select label={t`Read as`} choices={readings()} value={format} onChange={setFormat} />
        <button type="button" class="primary" onClick={() => open(text.value)}>
          {t`Show this network`}
        </button>
      </div>
      <p class="muted small">{t`You can also paste or drop anywhere on the page. Nothing leaves your computer.`}</p>
      <StoredNetworks />
    </Dialog>
  );
}
