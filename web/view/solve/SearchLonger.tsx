import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';

/** Follows a sentence that says that an answer is not proved. */
export function SearchLonger({ extend }: { extend: () => void }): JSX.Element {
  return (
    <button type="button" class="link" onClick={extend}>
      {t`Search longer`}
    </button>
  );
}
