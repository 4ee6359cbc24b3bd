import { t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';

type Rest = typeof import('../rest');

const rest = signal<Rest | 'failed' | undefined>(undefined);

/** Takes the import of all that the first screen does not need. */
export async function loadRest(module: Promise<Rest>): Promise<void> {
  rest.value = await module.catch(() => 'failed' as const);
}

/** A component that arrives with the rest of the page. One that comes `quietly` shows nothing until then. */
export function lazy<Props extends object>(
  choose: (loaded: Rest) => ComponentType<Props>,
  { quietly = false } = {},
): ComponentType<Props> {
  return (props: Props): JSX.Element | null => {
    if (quietly && typeof rest.value !== 'object') return null;
    if (rest.value === undefined) return <p class="working">{t`Loading…`}</p>;
    if (rest.value === 'failed') {
      return (
        <p class="callout error row spread" role="alert">
          {t`This part of the page could not be loaded. Your work is saved.`}
          <button type="button" onClick={() => location.reload()}>
            {t`Reload`}
          </button>
        </p>
      );
    }
    const Component = choose(rest.value);
    return <Component {...props} />;
  };
}
