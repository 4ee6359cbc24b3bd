import { msg, plural, t } from '@lingui/core/macro';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { nameTag } from '../../i18n/names';
import { spokenName } from '../../i18n/translate';
import { InputError, messageOf } from '../../model/errors';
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
      if (typed.value.trim() === '') throw new InputError(msg`Type the name of a person first.`);
      const { names } = network.value;
      const wanted = typed.value.trim();
      // A name that is a number may be typed as the page shows it.
      const isShownAs = (name: string): boolean =>
        [nameTag(name), spokenName(name).toLowerCase()].includes(wanted.toLowerCase());
      const name =
        [typed.value, wanted].find((spelling) => names.includes(spelling)) ?? names.find(isShownAs) ?? wanted;
      onChange([...new Set([...nodes, ...nodesNamed(network.value, [name])])]);
      typed.value = '';
    } catch (fault) {
      error.value = messageOf(fault);
    }
  }
  const isAttacker = kind === 'attacker';
  const removeLabel = (name: string): string => (isAttacker ? t`Remove attacker ${name}` : t`Remove victim ${name}`);
  const hidden = nodes.length - MOST_LISTED;
  return (
    <div class="stack tight">
      <div class="row">
        {nodes.slice(0, MOST_LISTED).map((node) => (
          <button
            type="button"
            key={node}
            class="token"
            aria-label={removeLabel(spokenName(shownName(node)))}
            onClick={() => onChange(toggled(nodes, node))}
          >
            <Icon name={kind} />
            <span>{nameTag(shownName(node)) || '?'}</span>
            <Icon name="close" />
          </button>
        ))}
        {hidden > 0 && <span class="muted">{t`and ${plural(hidden, { one: '# more', other: '# more' })}`}</span>}
        {nodes.length > 1 && (
          <button type="button" class="link" onClick={() => onChange([])}>
            {t`Clear all`}
          </button>
        )}
        <form class="add-person" onSubmit={add}>
          <input
            aria-label={isAttacker ? t`Add an attacker by name` : t`Add a victim by name`}
            placeholder={isAttacker ? t`Add attacker by name…` : t`Add victim by name…`}
            value={typed}
            onInput={(event) => {
              typed.value = event.currentTarget.value;
              error.value = '';
            }}
          />
          {typed.value && <button type="submit">{t`Add`}</button>}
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
