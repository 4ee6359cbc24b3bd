import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { IconButton } from './Icon';

/** Asks once more, for what cannot be undone. The question stays until it is answered: Safari blurs a button before its click. */
export function RemoveButton({
  what,
  label,
  onRemove,
}: {
  what: string;
  label?: string;
  onRemove: () => void;
}): JSX.Element {
  const [doubting, setDoubting] = useState(false);
  if (!doubting && label)
    return (
      <button type="button" class="quiet" onClick={() => setDoubting(true)}>
        {label}
      </button>
    );
  if (!doubting) return <IconButton icon="close" label={`Remove ${what}`} onClick={() => setDoubting(true)} />;
  return (
    <>
      <button type="button" class="danger" onClick={onRemove}>
        Remove for good
      </button>
      <button type="button" ref={(button) => button?.focus()} onClick={() => setDoubting(false)}>
        Keep
      </button>
    </>
  );
}
