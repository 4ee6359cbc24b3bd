import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { usePage } from '../context';
import { IconButton } from '../controls/Icon';

const NEWS_MS = 7000;

export function NoticeBar(): JSX.Element {
  const { notices } = usePage();
  const shown = notices.latest.value;
  // Plain news goes by itself, as it covers a corner of the picture. Errors and choices wait.
  useEffect(() => {
    const timer =
      shown?.kind === 'info' && shown.actions.every(({ label }) => label === 'Undo')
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
              <button key={label} type="button" class="link" onClick={run}>
                {label}
              </button>
            ))}
          </p>
          <IconButton icon="close" label="Dismiss" onClick={() => notices.dismiss()} />
        </div>
      )}
    </div>
  );
}
