import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Release } from '../../engine/lab-types';
import { type Comparison, publishable } from '../../explain/lab/comparison';
import { columnName } from '../../explain/lab/comparison-table';
import { WRITE_FORMATS, type WriteFormat } from '../../formats/write';
import { translate } from '../../i18n/translate';
import { download, fileStem } from '../../state/files';
import { Task } from '../../state/task';
import { usePage } from '../context';
import { Select } from '../controls/Choices';
import { TaskStatus } from '../controls/TaskStatus';

/** Saves the network that each defence would publish. The file's name leaves out the title, which may tell who is in it. */
export function ComparedNetworks({ comparison }: { comparison: Comparison }): JSX.Element {
  const { workers } = usePage();
  const [format, setFormat] = useState<WriteFormat>('csv');
  const task = useMemo(() => new Task(), []);
  const last = useMemo(() => ({ save: (): unknown => undefined }), []);
  const formats = Object.entries(WRITE_FORMATS).map(([name, { label }]) => [name, translate(label)]);
  function save(name: string, release: Release): void {
    last.save = () =>
      task.start(async (options) => {
        const request = { network: publishable(release), format, language: navigator.language };
        const text = await workers.files.run('write', request, options);
        download(`release-${fileStem(name)}.${WRITE_FORMATS[format].extension}`, text);
      });
    last.save();
  }
  return (
    <div class="stack tight">
      <p class="small">
        {t`Each file has made-up names in a random order. It does not show which links or people are false.`}{' '}
        {t`Noise from a known seed is for teaching only: anybody who knows the seed may be able to undo it.`}
      </p>
      <div class="row">
        <Select<WriteFormat>
          label={t`Format`}
          choices={Object.fromEntries(formats)}
          value={format}
          onChange={setFormat}
        />
        {comparison.columns.map((column) => {
          const [name, { release }] = [columnName(column), column];
          return (
            release && (
              <button key={name} type="button" onClick={() => save(name, release)}>
                {name}
              </button>
            )
          );
        })}
      </div>
      <TaskStatus task={task} label={t`Writing…`} retry={() => last.save()} />
    </div>
  );
}
