import type { JSX } from 'preact';
import { people } from '../../i18n/legacy';
import { formatNumber } from '../../i18n/numbers';
import { keepLargestComponent } from '../../state/layouts';
import { useWorkspace } from '../context';
import { Term } from '../controls/Term';

/** What the distances mean, where that is not the usual. */
export function DistanceNote(): JSX.Element | null {
  const workspace = useWorkspace();
  const [largest, ...others] = workspace.graphView.crowds.components.value;
  if (workspace.editor.knowledge.value === 'adjacency') {
    return (
      <p class="callout">
        These attackers know only their neighbours: distance 1 is a neighbour, and 2 is anybody else.
      </p>
    );
  }
  if (!largest || others.length === 0) return null;
  return (
    <p class="callout">
      This network has {formatNumber(others.length + 1)} separate parts. People in different parts are at distance{' '}
      <Term id="infinity">∞</Term>, which counts as one more distance.{' '}
      {largest.length > 1 && (
        <button type="button" class="link" onClick={() => keepLargestComponent(workspace)}>
          Keep the largest part ({people(largest.length)})
        </button>
      )}
    </p>
  );
}
