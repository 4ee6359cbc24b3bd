import type { JSX } from 'preact';
import { formatNumber, people } from '../../model/words';
import { keepLargestComponent } from '../../state/importing';
import { components } from '../../state/measuring';
import { Term } from '../controls/Term';

export function ComponentsNote(): JSX.Element | null {
  const [largest, ...others] = components.value;
  if (!largest || others.length === 0) return null;
  return (
    <p class="callout">
      This network has {formatNumber(others.length + 1)} separate parts. People in different parts are at distance{' '}
      <Term id="infinity">∞</Term>, which counts as one more distance.{' '}
      {largest.length > 1 && (
        <button type="button" class="link" onClick={keepLargestComponent}>
          Keep the largest part ({people(largest.length)})
        </button>
      )}
    </p>
  );
}
