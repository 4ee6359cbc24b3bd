import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useWorkspace } from '../context';

/** What the Results switch hides. With `offer`, a button that shows them stands in their place. */
export function Results({ offer, children }: { offer?: boolean; children?: ComponentChildren }): JSX.Element | null {
  const { resultsHidden } = useWorkspace().graphView;
  if (!resultsHidden.value) return <>{children}</>;
  if (!offer) return null;
  return (
    <p class="callout row spread">
      {t`The results are hidden.`}
      <button type="button" class="primary" onClick={() => (resultsHidden.value = false)}>
        {t`Show them`}
      </button>
    </p>
  );
}
