import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { who } from '../../i18n/lists';
import { hasEdge } from '../../model/network';
import { useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';

export function SelectionBar(): JSX.Element | null {
  const {
    editor: { network },
    graphView: { mode, selection, renamed },
    tools,
  } = useWorkspace();
  const nodes = selection.value;
  const [[first, second], count] = [nodes, nodes.length];
  if (mode.value !== 'select' || first === undefined) return null;
  const pair = nodes.length === 2 && second !== undefined ? ([first, second] as const) : undefined;
  const linked = pair && hasEdge(network.value, pair);
  return (
    <fieldset class="selection-bar" aria-label={t`Selection`}>
      <span>
        <Sentence words={who(network.value, nodes, 3)} />
      </span>
      {nodes.length === 1 && (
        <button type="button" onClick={() => (renamed.value = first)}>
          {t`Rename`}
        </button>
      )}
      {pair && (
        <button type="button" onClick={() => (linked ? tools.unlink(pair) : tools.link(pair))}>
          {linked ? t`Unlink` : t({ context: 'verb', message: 'Link' })}
        </button>
      )}
      <button type="button" onClick={() => tools.erase(nodes)}>
        {t`${plural(count, { one: 'Erase this person', other: 'Erase these #' })}`}
      </button>
    </fieldset>
  );
}
