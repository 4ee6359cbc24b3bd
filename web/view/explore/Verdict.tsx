import type { JSX } from 'preact';
import { nameOf, namesOf } from '../../model/network';
import { formatNumber, listed, people } from '../../model/words';
import type { Measured } from '../../state/crowds';
import { Mu } from '../controls/Term';

const TOO_SMALL = 'A network needs at least two people: an attacker and somebody to identify.';

export const TooSmall = (): JSX.Element => <p class="headline">{TOO_SMALL}</p>;

export function verdictSentence({ network, attackers, measurement }: Measured): string {
  if (network.names.length < 2) return TOO_SMALL;
  if (attackers.length === 0) return 'No attackers yet. Pick one to see what they can learn.';
  if (!measurement) return 'Everybody is an attacker, so nobody is left to identify.';
  const subject =
    attackers.length === 1
      ? `One attacker, ${nameOf(network, attackers[0] ?? 0)},`
      : `These ${formatNumber(attackers.length)} attackers`;
  if (measurement.mu > 1) {
    return `${subject} can single out nobody: everyone hides in a crowd of at least ${formatNumber(measurement.mu)}.`;
  }
  const alone = measurement.classes.flatMap(({ nodes }) => (nodes.length === 1 ? nodes : []));
  return `${subject} can single out ${people(alone.length)}: ${listed(namesOf(network, alone))}.`;
}

export function Verdict({ measured }: { measured: Measured }): JSX.Element {
  const mu = measured.measurement?.mu;
  return (
    <div class="verdict" role="status">
      <p class="headline">{verdictSentence(measured)}</p>
      {mu !== undefined && (
        <p class="muted">
          Smallest crowd <Mu /> = <b class={mu === 1 ? 'danger' : ''}>{formatNumber(mu)}</b>
          {mu > 1 && `, so a guess is right at most 1 time in ${formatNumber(mu)}`}
        </p>
      )}
    </div>
  );
}
