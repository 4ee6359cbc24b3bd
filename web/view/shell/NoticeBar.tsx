import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { usePage } from '../context';
import { IconButton } from '../controls/Icon';

const NEWS_MS = 7000;

/** A removal is shown in the dialog where it was made, because the page behind a dialog cannot be pressed. */
export function NoticeBar({ inDialog = false }: { inDialog?: boolean }): JSX.Element {
  const { notices, router } = usePage();
  const latest = notices.latest.value;
  const belongsInDialog = latest?.kind === 'removal' && ['open', 'keys', 'reply'].includes(router.dialog.value ?? '');
  const shown = belongsInDialog === inDialog ? latest : null;
  // Plain news goes by itself, because it covers a corner of the picture. Errors and choices wait.
  useEffect(() => {
    const timer =
      shown?.kind === 'info' && shown.actions.every(({ isUndo }) => isUndo)
        ? setTimeout(() => notices.dismiss(), NEWS_MS)
        : undefined;
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div class="notices" aria-live="polite">
      {shown && (
        <div class={`notice ${shown.kind}`} role={shown.kind === 'error' ? 'alert' : undefined}>
          <p>
            {shown.text}{' '}
            {shown.actions.map(({ label, run }) => (
              <button key={label} type="button" class="link" data-once onClick={run}>
                {label}
              </button>
            ))}
          </p>
          <IconButton icon="close" label={t`Dismiss`} onClick={() => notices.dismiss()} />
        </div>
      )}
    </div>
  );
}
