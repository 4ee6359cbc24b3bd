import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { toggleAttacker } from '../../model/edits';
import { messageOf } from '../../model/errors';
import { nameOf, nodesNamed } from '../../model/network';
import { formatNumber } from '../../model/words';
import { attackers, edit, network, setAttackers } from '../../state/workspace';
import { Icon } from '../controls/Icon';

const MOST_LISTED = 12;

/** Attackers by name: the only way for a network that has no picture. */
export function AttackerList(): JSX.Element {
  const typed = useSignal('');
  const error = useSignal('');
  function add(event: Event): void {
    event.preventDefault();
    try {
      if (typed.value.trim() === '') throw new Error('Type the name of a person first.');
      const name = network.value.names.includes(typed.value) ? typed.value : typed.value.trim();
      setAttackers([...new Set([...attackers.value, ...nodesNamed(network.value, [name])])]);
      typed.value = '';
    } catch (fault) {
      error.value = messageOf(fault);
    }
  }
  const hidden = attackers.value.length - MOST_LISTED;
  return (
    <section class="stack tight" aria-label="Attackers">
      <div class="row">
        {attackers.value.slice(0, MOST_LISTED).map((node) => (
          <button
            type="button"
            key={node}
            class="token"
            aria-label={`Remove attacker ${nameOf(network.value, node)}`}
            onClick={() => edit((doc) => toggleAttacker(doc, node))}
          >
            <Icon name="attacker" />
            <span>{nameOf(network.value, node)}</span>
            <Icon name="close" />
          </button>
        ))}
        {hidden > 0 && <span class="muted">and {formatNumber(hidden)} more</span>}
        {attackers.value.length > 1 && (
          <button type="button" class="link" onClick={() => setAttackers([])}>
            Clear all
          </button>
        )}
        <form class="add-attacker" onSubmit={add}>
          <input
            aria-label="Add an attacker by name"
            placeholder="Add by name…"
            value={typed}
            onInput={(event) => {
              typed.value = event.currentTarget.value;
              error.value = '';
            }}
          />
          {typed.value && <button type="submit">Add</button>}
        </form>
      </div>
      {error.value && (
        <p class="callout error" role="alert">
          {error}
        </p>
      )}
    </section>
  );
}
