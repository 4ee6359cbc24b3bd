import type { JSX } from 'preact';
import { hasEdge, namesOf } from '../../model/network';
import { listed } from '../../model/words';
import { erase, link, startRenaming, unlink } from '../../state/drawing';
import { mode, selection } from '../../state/staging';
import { network } from '../../state/workspace';

export function SelectionBar(): JSX.Element | null {
  const nodes = selection.value;
  const [first, second] = nodes;
  if (mode.value !== 'select' || first === undefined) return null;
  const pair = nodes.length === 2 && second !== undefined ? ([first, second] as const) : undefined;
  const linked = pair && hasEdge(network.value, pair);
  return (
    <fieldset class="selection-bar" aria-label="Selection">
      <span>{listed(namesOf(network.value, nodes), 3)}</span>
      {nodes.length === 1 && (
        <button type="button" onClick={() => startRenaming(first)}>
          Rename
        </button>
      )}
      {pair && (
        <button type="button" onClick={() => (linked ? unlink : link)(pair)}>
          {linked ? 'Unlink' : 'Link'}
        </button>
      )}
      <button type="button" onClick={() => erase(nodes)}>
        Erase {nodes.length > 1 ? `these ${nodes.length}` : 'this person'}
      </button>
    </fieldset>
  );
}
