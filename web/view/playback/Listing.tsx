import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { StepKind, TracedAlgorithm } from '../../engine/paper-types';
import { PSEUDOCODE } from '../../explain/playback/pseudocode';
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
