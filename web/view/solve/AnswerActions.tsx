import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';

export interface Offer {
  /** Whether the picture shows this answer now. */
  readonly shown: boolean;
  /** Left out where there are no attackers to show. */
  readonly show?: (() => void) | undefined;
  /** Left out where the answer is not proved, or the network is too large. */
  readonly explain?: (() => void) | undefined;
}

/** The labels name the answer for a screen reader. */
export function AnswerActions(props: { offer: Offer; showLabel: string; whyLabel?: string }): JSX.Element {
  const { shown, show, explain } = props.offer;
  // Show stays when it has been pressed. If it went, Why? would move under the finger, and the focus would be lost.
  return (
    <span class="answer-actions">
      {show && (
        <button type="button" class="link" aria-label={props.showLabel} aria-disabled={shown} onClick={show}>
          {t`Show`}
        </button>
      )}
      {explain && (
        <button type="button" class="link" aria-label={props.whyLabel} onClick={explain}>
          {t`Why?`}
        </button>
      )}
    </span>
  );
}
