import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { acceptReading, checkTable, type Source } from '../../state/importing';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { TaskStatus } from '../controls/TaskStatus';
import { ReadingPreview } from './ReadingPreview';
import { hasDoubts, useReading } from './use-reading';

/** Shows how a file was read, before it is opened or to read it in another way. */
export function ReadingDialog({ source }: { source: Source }): JSX.Element {
  const page = usePage();
  const [request, setRequest] = useState(source.request);
  const job = useReading(request);
  const [previewed, chosen] = [job.value, { ...source, request }];
  return (
    <Dialog title={t`Check “${{ title: source.title }}”`} wide onClose={() => (page.own.checkedSource.value = null)}>
      <ReadingPreview
        job={job}
        request={request}
        onChange={setRequest}
        onCheckTable={() => previewed && checkTable(page, chosen, previewed.reading)}
      />
      <TaskStatus task={page.own.loading} label={t`Laying out…`} />
      <div class="dialog-foot row">
        {previewed && (
          <button
            type="button"
            class="primary"
            data-once
            onClick={() => acceptReading(page, chosen, previewed.reading)}
          >
            {hasDoubts(previewed) ? t`Show this network anyway` : t`Show this network`}
          </button>
        )}
      </div>
    </Dialog>
  );
}
