import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton } from './Icon';

interface Props {
  readonly label: string;
  /** Shows a cross in place of the label. */
  readonly compact?: boolean;
  /** Says what would be removed, and what would go with it. */
  readonly question: () => string;
  /** It must report the removal with `notices.reportRemoval`, which offers Undo. */
  readonly onRemove: () => void;
}

/** Asks before it removes. The question stays until it is answered, because Safari blurs a button before its click. */
export function RemoveButton({ label, compact, question, onRemove }: Props): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const cancel = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => cancel.current?.focus(), [isAsking]);
  function remove(): void {
    setAsking(false);
    onRemove();
  }
  if (!isAsking && compact) return <IconButton icon="close" label={label} onClick={() => setAsking(true)} />;
  if (!isAsking) {
    return (
      <button type="button" class="quiet" onClick={() => setAsking(true)}>
        {label}
      </button>
    );
  }
  return (
    <fieldset class="callout row removal" aria-label={label}>
      <p role="alert">{question()}</p>
      <button type="button" class="danger" onClick={remove}>
        {t`Yes, remove`}
      </button>
      <button type="button" ref={cancel} onClick={() => setAsking(false)}>
        {t`Cancel`}
      </button>
    </fieldset>
  );
}
