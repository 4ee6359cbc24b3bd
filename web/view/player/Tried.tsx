import { msg } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Measured } from '../../explain/measured';
import { listOf, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { Sentence } from '../controls/Sentence';

const MOST_KEPT = 12;

/** The μ of each set of attackers that the student has tried, the latest last, so that they do not have to remember them. */
export function Tried({ measured }: { measured: Measured | null }): JSX.Element | null {
  const tries = useRef(new Map<string, RichText>()).current;
  if (measured?.measurement) {
    const { network, attackers, measurement } = measured;
    const key = attackers.toSorted().join();
    tries.delete(key);
    tries.set(key, rich(msg`${{ mu: measurement.mu }} for ${{ attackers: who(network, attackers) }}`));
  }
  if (tries.size === 0) return null;
  return (
    <p class="live" role="status">
      <Sentence words={msg`So far, μ is ${{ values: listOf([...tries.values()].slice(-MOST_KEPT), 'commas') }}.`} />
    </p>
  );
}
