import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { nameTag } from '../../i18n/names';
import { formatNumber } from '../../i18n/numbers';
import { spokenName } from '../../i18n/translate';
import { messageOf } from '../../model/errors';
import { nameOf, nodesNamed, toggled } from '../../model/network';
import { useWorkspace } from '../context';
import { Icon } from './Icon';

const MOST_LISTED = 12;

interface Props {
  readonly kind: 'attacker' | 'victim';
  readonly nodes: readonly number[];
  readonly onChange: (nodes: readonly number[]) => void;
}

/** People chosen by name: the only way for a network that has no picture. */
export function PeopleList({ kind, nodes, onChange }: Props): JSX.Element {
  const { editor, graphView } = useWorkspace();
  const { network } = editor;
  const shownName = (node: number): string =>
    kind === 'victim' && graphView.namesHidden.value ? '' : nameOf(network.value, node);
  const typed = useSignal('');
  const error = useSignal('');
  function add(event: Event): void {
    event.preventDefault();
    try {
      if (typed.value.trim() === '') throw new Error('Type the name of a person first.');
      const spellings = [typed.value, typed.value.trim(), typed.value.trim().replace(/^(#|person )/i, '')];
      const name = spellings.find((spelling) => network.value.names.includes(spelling)) ?? typed.value.trim();
      onChange([...new Set([...nodes, ...nodesNamed(network.value, [name])])]);
      typed.value = '';
    } catch (fault) {
      error.value = messageOf(fault);
    }
  }
  const hidden = nodes.length - MOST_LISTED;
  return (
    <div class="stack tight">
      <div class="row">
        {nodes.slice(0, MOST_LISTED).map((node) => (
          <button
            type="button"
            key={node}
            class="token"
            aria-label={`Remove ${kind} ${spokenName(shownName(node))}`}
            onClick={() => onChange(toggled(nodes, node))}
          >
            <Icon name={kind} />
            <span>{nameTag(shownName(node)) || '?'}</span>
            <Icon name="close" />
          </button>
        ))}
        {hidden > 0 && <span class="muted">and {formatNumber(hidden)} more</span>}
        {nodes.length > 1 && (
          <button type="button" class="link" onClick={() => onChange([])}>
            Clear all
          </button>
        )}
        <form class="add-person" onSubmit={add}>
          <input
            aria-label={`Add ${kind === 'attacker' ? 'an' : 'a'} ${kind} by name`}
            placeholder={`Add ${kind} by name…`}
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
    </div>
  );
}
