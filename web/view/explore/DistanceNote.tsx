import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { keepLargestComponent } from '../../state/layouts';
import { useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';
import { Term } from '../controls/Term';

/** Explains the distances when attackers know only their neighbours, or when the network has separate parts. */
export function DistanceNote(): JSX.Element | null {
  const workspace = useWorkspace();
  const [largest, ...others] = workspace.graphView.crowds.components.value;
  if (workspace.editor.knowledge.value === 'adjacency') {
    return (
      <p class="callout">
        {t`These attackers know only their neighbours: distance 1 is a neighbour, and 2 is anybody else.`}
      </p>
    );
  }
  if (!largest || others.length === 0) return null;
  return (
    <p class="callout">
      <Sentence
        words={msg`This network has ${plural({ count: others.length + 1 }, { one: '# separate part', other: '# separate parts' })}. People in different parts are at distance <term>∞</term>, which counts as one more distance.`}
        tags={{ term: (text) => <Term id="infinity">{text}</Term> }}
      />{' '}
      {largest.length > 1 && (
        <button type="button" class="link" onClick={() => keepLargestComponent(workspace)}>
          {t`Keep the largest part (${plural({ size: largest.length }, { one: '# person', other: '# people' })})`}
        </button>
      )}
    </p>
  );
}
