import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Measured } from '../../explain/measured';
import { say } from '../../i18n/legacy';
import { joined, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { Sentence } from '../controls/Sentence';

const MOST_KEPT = 12;

/** The μ of each set of attackers that the student has tried, the latest last, so that they need remember none. */
export function Tried({ measured }: { measured: Measured | null }): JSX.Element | null {
  const tries = useRef(new Map<string, RichText>()).current;
  if (measured?.measurement) {
    const { network, attackers, measurement } = measured;
    const key = attackers.toSorted().join();
    tries.delete(key);
    tries.set(key, say`${measurement.mu}\u00a0for\u00a0${who(network, attackers)}`);
  }
  if (tries.size === 0) return null;
  return (
    <p class="live" role="status">
      <Sentence words={say`So far, μ is ${joined([...tries.values()].slice(-MOST_KEPT), ', ')}.`} />
    </p>
  );
}
