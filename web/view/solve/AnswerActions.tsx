import type { JSX } from 'preact';

export interface Offer {
  /** Whether the picture shows this answer now. */
  readonly shown: boolean;
  /** Left out where there are no attackers to show. */
  readonly show?: (() => void) | undefined;
  /** Left out where the answer is not proved, or the network is too large. */
  readonly explain?: (() => void) | undefined;
}

/** `what` names the answer for a screen reader. */
export function AnswerActions({ what, offer: { shown, show, explain } }: { what: string; offer: Offer }): JSX.Element {
  return (
    <span class="answer-actions">
      {show && !shown && (
        <button type="button" class="link" aria-label={`Show ${what}`} onClick={show}>
          Show
        </button>
      )}
      {explain && (
        <button type="button" class="link" aria-label={`Why? ${what}`} onClick={explain}>
          Why?
        </button>
      )}
    </span>
  );
}
