import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';

/** Text to copy, such as a link. `action` is the button's label. */
export function CopyField({ label, action, text }: { label: string; action: string; text: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState({ text, copied: undefined as boolean | undefined });
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, copied: true });
    } catch {
      // Plain HTTP has no clipboard API, but the older command works there.
      field.current?.select();
      setOutcome({ text, copied: document.execCommand('copy') });
    }
  }
  const copied = outcome.text === text ? outcome.copied : undefined;
  return (
    <div class="stack tighter">
      <div class="link-row">
        <input
          ref={field}
          readonly
          aria-label={label}
          value={text}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <button type="button" class="primary" onClick={copy}>
          {action}
        </button>
      </div>
      <p class="small" aria-live="polite">
        {copied && t`Copied.`}
        {copied === false && t`The browser did not allow copying. The text is selected, so you can copy it yourself.`}
      </p>
    </div>
  );
}
