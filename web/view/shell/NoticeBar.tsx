import type { JSX } from 'preact';
import { usePage } from '../context';
import { IconButton } from '../controls/Icon';

export function NoticeBar(): JSX.Element {
  const { notices } = usePage();
  const shown = notices.latest.value;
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
