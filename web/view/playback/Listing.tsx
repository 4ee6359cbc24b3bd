import type { JSX } from 'preact';
import type { StepKind, TracedAlgorithm } from '../../engine/paper-types';
import { PSEUDOCODE } from '../../explain/playback/pseudocode';

export function Listing({ algorithm, lit }: { algorithm: TracedAlgorithm; lit?: StepKind }): JSX.Element {
  return (
    <ol class="listing" aria-label="Pseudocode">
      {PSEUDOCODE[algorithm].lines.map(([depth, text, ...kinds]) => (
        <li key={text} aria-current={lit && kinds.includes(lit) ? 'step' : undefined}>
          <span style={{ paddingLeft: `${depth}em` }}>{text}</span>
        </li>
      ))}
    </ol>
  );
}
