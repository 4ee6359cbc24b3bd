import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Comparison, publishable } from '../../explain/lab/comparison';
import { columnName } from '../../explain/lab/comparison-table';
import { fileStem } from '../../state/files';
import { Select } from '../controls/Choices';
import { useFileButtons } from '../dialogs/use-file-buttons';

/** Saves the network that a defence would publish. The file's name leaves out the title, which may tell who is in it. */
export function ComparedNetworks({ comparison }: { comparison: Comparison }): JSX.Element {
  const [wanted, setWanted] = useState('');
  const ready = comparison.columns.filter(({ release }) => release);
  const column = ready.find((one) => columnName(one) === wanted) ?? ready[0];
  const [name, release, defence] = [column ? columnName(column) : '', column?.release, column?.defence];
  const published = useMemo(() => release && publishable(release), [release]);
  const { networkButtons, status } = useFileButtons(`release-${fileStem(name)}`);
  if (!published) return <p class="small">{t`No defence has finished yet.`}</p>;
  return (
    <div class="stack tight">
      <p class="small">{t`The file has made-up names in a random order. It does not mark the false links or people.`}</p>
      <div class="inline">
        {t`Column`}
        <Select<string>
          label={t`Column to export`}
          choices={Object.fromEntries(ready.map(columnName).map((one) => [one, one]))}
          value={name}
          onChange={setWanted}
        />
      </div>
      {defence?.method === 'noise' && (
        <p class={defence.seed === undefined ? 'callout' : 'callout error'}>
          {defence.seed === undefined
            ? t`Publish only one noisy release of a network. Each further one tells more about the real links.`
            : t`This noise comes from a seed, so it is not private. For real data, choose noise without a seed in the lab.`}
        </p>
      )}
      <div class="row">{networkButtons(published)}</div>
      {status}
    </div>
  );
}
