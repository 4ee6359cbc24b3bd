import type { JSX } from 'preact';
import { hasEdge, namesOf } from '../../model/network';
import { listed } from '../../model/words';
import { useWorkspace } from '../context';

export function SelectionBar(): JSX.Element | null {
  const {
    editor: { network },
    stage: { mode, selection },
    tools,
  } = useWorkspace();
  const nodes = selection.value;
  const [first, second] = nodes;
  if (mode.value !== 'select' || first === undefined) return null;
  const pair = nodes.length === 2 && second !== undefined ? ([first, second] as const) : undefined;
  const linked = pair && hasEdge(network.value, pair);
  return (
    <fieldset class="selection-bar" aria-label="Selection">
      <span>{listed(namesOf(network.value, nodes), 3)}</span>
      {nodes.length === 1 && (
        <button type="button" onClick={() => tools.startRenaming(first)}>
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
