import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { memoryStore, openBrowserStore } from '../../storage/browser-store';
import type { KeyValueStore } from '../../storage/key-value-store';

const USUAL_WAIT_MS = 1500;

/** Holds the page back until the saved work has been read, so that nothing can be written over it. */
export function StorageGate({ onReady }: { onReady: (store: KeyValueStore) => void }): JSX.Element | null {
  const [status, setStatus] = useState<'reading' | 'slow' | 'failed'>('reading');
  const hasStarted = useRef(false);
  function start(store: KeyValueStore): void {
    if (!hasStarted.current) onReady(store);
    hasStarted.current = true;
  }
  useLayoutEffect(() => {
    const timer = setTimeout(() => setStatus((now) => (now === 'reading' ? 'slow' : now)), USUAL_WAIT_MS);
    openBrowserStore().then(start, () => setStatus('failed'));
    return () => clearTimeout(timer);
  }, []);
  if (status === 'reading') return null;
  return (
    <main class="plain">
      <div class="stack" role="alert">
        <h1>{status === 'slow' ? t`Reading your saved work…` : t`Your saved work could not be read`}</h1>
        <p>
          {status === 'slow'
            ? t`The browser’s storage is slow. Antidim will open as soon as your work has been read.`
            : t`The browser’s storage reported an error. Antidim has not changed or removed anything in it.`}
        </p>
        <p class="muted">
          {t`You can go on without the storage. Then you will not see your earlier work, and nothing that you do will be saved.`}
        </p>
        <div class="row">
          <button type="button" class="primary" onClick={() => location.reload()}>
            {t`Try again`}
          </button>
          <button type="button" onClick={() => start(memoryStore())}>
            {t`Go on without saving`}
          </button>
        </div>
      </div>
    </main>
  );
}
