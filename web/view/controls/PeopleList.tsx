import { msg, plural, t } from '@lingui/core/macro';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { nameTag } from '../../i18n/names';
import { spokenName } from '../../i18n/translate';
import { InputError, messageOf } from '../../model/errors';
import { type Network, nameOf, toggled } from '../../model/network';
import { nameFinder } from '../../model/similar-names';
import { useWorkspace } from '../context';
import { Icon } from './Icon';

const MOST_LISTED = 12;

interface Props {
  readonly kind: 'attacker' | 'victim';
  readonly nodes: readonly number[];
  readonly onChange: (nodes: readonly number[]) => void;
}

/** Case, accents and a part of the name may be left out, if only one person fits. A typo is never taken silently. */
function nodeTyped({ names }: Network, typed: string): number {
  const name = typed.trim();
  // A name that is a number may be typed as the page shows it.
  const isShownAs = (other: string): boolean =>
    [nameTag(other), spokenName(other)].some((shown) => shown.toLowerCase() === name.toLowerCase());
  const exact = [typed, name].find((spelling) => names.includes(spelling));
  if (exact !== undefined) return names.indexOf(exact);
  const shown = names.filter(isShownAs);
  const found = shown.length > 0 ? { names: shown, isTypo: false } : nameFinder(names)(name);
  const [first, second] = found.names;
  if (first === undefined) throw new InputError(msg`Nobody in this network is named “${name}”.`);
  if (found.isTypo)
    throw new InputError(msg`Nobody in this network is named “${name}”. Did you mean “${{ similarName: first }}”?`);
  if (second !== undefined)
    throw new InputError(
      msg`“${name}” fits more than one person, such as “${first}” and “${second}”. Type the whole name.`,
    );
  return names.indexOf(first);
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
      onChange([...new Set([...nodes, nodeTyped(network.value, typed.value)])]);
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
