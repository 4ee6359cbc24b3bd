import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { pastedGraphs } from '../../examples/pasted-table';
import type { ReadRequest } from '../../formats/review';
import { acceptReading, checkTable, importNetwork, isGraph6, needsNoReading } from '../../state/importing';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { TaskStatus } from '../controls/TaskStatus';
import { ReadingPreview } from './ReadingPreview';
import { hasDoubts, useReading } from './use-reading';

const TYPING_PAUSE_MS = 200;

export function PasteDialog(): JSX.Element {
  const page = usePage();
  const { pasted, own } = page;
  const text = pasted.value;
  const [settled, setSettled] = useState(text);
  const [options, setOptions] = useState<Partial<ReadRequest>>({});
  const [isWaiting, setWaiting] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  useLayoutEffect(() => own.loading.drop(), [text]);
  const request = useMemo(
    () => (settled.trim() === '' || needsNoReading(settled) ? null : { ...options, input: settled }),
    [settled, options],
  );
  const job = useReading(request);
  const previewed = settled === text ? job.value : undefined;
  const source = request && { request, title: t`Pasted network` };
  const graphs = useMemo(() => previewed && isGraph6(previewed.reading) && pastedGraphs(text), [previewed]);
  const several = graphs && graphs.count > 1 ? graphs : undefined;

  function compare(): void {
    if (several) page.familyRange.value = several;
    page.router.openDialog('family');
  }
  function show(): void {
    if (text.trim() === '' || needsNoReading(text)) void importNetwork(page, text);
    else if (previewed && source) void acceptReading(page, source, previewed.reading);
    else {
      setSettled(text);
      setWaiting(true);
    }
  }
  // If the button was pressed before the preview came, only a reading without doubts opens by itself.
  // So does a survey, which shows its doubts in the next dialog.
  useLayoutEffect(() => {
    if (!isWaiting || (!previewed && !job.task.error.value)) return;
    setWaiting(false);
    if (several) compare();
    else if (previewed && (!hasDoubts(previewed) || previewed.reading.table?.isSurvey)) show();
  });
  function type(typed: string): void {
    pasted.value = typed;
    setWaiting(false);
    // The chosen format still holds for the changed text. Details of an earlier reading may not.
    if (Object.keys(options).some((name) => name !== 'format')) setOptions({ format: options.format });
  }
  return (
    <Dialog title={t`Paste a network`} wide>
      <div class="paste-columns">
        <label class="field">
          {t`Type or paste the people and their links. You can use a list, cells from a spreadsheet, a matrix or a share link.`}
          <textarea
            data-first
            rows={5}
            spellcheck={false}
            autocapitalize="off"
            placeholder={t`Ines, Omar\nOmar, Tova\nTova: Ines, Yuki`}
            value={text}
            onInput={({ currentTarget }) => type(currentTarget.value)}
          />
        </label>
        {request && source ? (
          <ReadingPreview
            job={job}
            request={request}
            onChange={setOptions}
            onCheckTable={() => job.value && checkTable(page, source, job.value.reading)}
          />
        ) : (
          <p class="muted">{t`The people and their links appear here as you type. Nothing leaves your device.`}</p>
        )}
      </div>
      {own.loading.error.value && (
        <p class="callout error" role="alert">
          {own.loading.error}
        </p>
      )}
      <TaskStatus task={own.loading} label={t`Laying out…`} />
      <div class="dialog-foot row">
        {several && (
          <button type="button" class="primary" onClick={compare}>
            {t`Show a table of ${plural({ count: several.count }, { one: '# graph', other: 'these # graphs' })}`}
          </button>
        )}
        <button type="button" class={several ? '' : 'primary'} data-once onClick={show}>
          {several
            ? t`Show only the first graph`
            : previewed && hasDoubts(previewed)
              ? t`Show this network anyway`
              : t`Show this network`}
        </button>
      </div>
    </Dialog>
  );
}
