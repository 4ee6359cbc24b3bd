import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { nameTag } from '../../i18n/names';
import { type Edge, hasEdge, nameOf } from '../../model/network';
import type { OwnChanges } from '../../state/lab/own-changes';
import { useWorkspace } from '../context';
import { Icon } from '../controls/Icon';

const MOST_LISTED = 12;

/** The user's latest changes, each of which can be taken back. A removed link shows nowhere else. */
export function OwnChangesList({ changes }: { changes: OwnChanges }): JSX.Element | null {
  const { editor, graphView } = useWorkspace();
  const [network, flips] = [editor.network.value, changes.flips.value];
  if (flips.length === 0) return null;
  function describe(pair: Edge): string {
    const [first = '', second = ''] = pair.map((node) => nameTag(nameOf(network, node)));
    return hasEdge(network, pair) ? t`Removed: ${first} and ${second}` : t`Added: ${first} and ${second}`;
  }
  return (
    <div class="row own-changes">
      {(graphView.namesHidden.value ? [] : flips.slice(-MOST_LISTED)).map((pair) => (
        <button
          type="button"
          key={pair.join()}
          class="token"
          aria-label={t`Take back “${{ change: describe(pair) }}”`}
          onClick={() => changes.flip(pair)}
        >
          <span>{describe(pair)}</span>
          <Icon name="close" />
        </button>
      ))}
      <button type="button" class="link" onClick={() => changes.clear()}>
        {t`Take back all changes`}
      </button>
    </div>
  );
}
