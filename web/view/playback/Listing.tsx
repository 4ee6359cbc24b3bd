import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { StepKind, TracedAlgorithm } from '../../engine/paper-types';
import { PSEUDOCODE } from '../../explain/playback/pseudocode';
import type { Step } from '../../explain/step';
import { translate } from '../../i18n/translate';

export function Listing({ algorithm, lit }: { algorithm: TracedAlgorithm; lit?: StepKind | undefined }): JSX.Element {
  return (
    <ol class="listing" aria-label={t`Pseudocode`}>
      {PSEUDOCODE[algorithm].lines.map(([depth, text, ...kinds]) => (
        <li key={text.id} aria-current={lit && kinds.includes(lit) ? 'step' : undefined}>
          <span style={{ paddingLeft: `${depth}em` }}>{translate(text)}</span>
        </li>
      ))}
    </ol>
  );
}

/** On a phone the listing is often out of sight, so its highlighted line is repeated above the step's words. */
export function CurrentLine({ step: { sidePanel, details = [] } }: { step: Step }): JSX.Element | null {
  const listing = [sidePanel, ...details].find((panel) => panel?.kind === 'listing');
  if (!listing?.lit) return null;
  const { algorithm, lit } = listing;
  const { lines } = PSEUDOCODE[algorithm];
  const index = lines.findIndex(([, , ...kinds]) => kinds.includes(lit));
  const line = lines[index]?.[1];
  if (!line) return null;
  return <p class="current-line">{t`Line ${{ number: index + 1 }}: ${{ code: translate(line) }}`}</p>;
}
