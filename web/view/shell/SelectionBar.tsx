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
  const [first, second] = nodes;
  if (mode.value !== 'select' || first === undefined) return null;
  const pair = nodes.length === 2 && second !== undefined ? ([first, second] as const) : undefined;
  const linked = pair && hasEdge(network.value, pair);
  return (
    <fieldset class="selection-bar" aria-label="Selection">
      <span>
        <Sentence words={who(network.value, nodes, 3)} />
      </span>
      {nodes.length === 1 && (
        <button type="button" onClick={() => (renamed.value = first)}>
          Rename
        </button>
      )}
      {pair && (
        <button type="button" onClick={() => (linked ? tools.unlink(pair) : tools.link(pair))}>
          {linked ? 'Unlink' : 'Link'}
        </button>
      )}
      <button type="button" onClick={() => tools.erase(nodes)}>
        Erase {nodes.length > 1 ? `these ${nodes.length}` : 'this person'}
      </button>
    </fieldset>
  );
}
