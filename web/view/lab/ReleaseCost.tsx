import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Change, Cost, DefenceSettings, Release } from '../../engine/lab-types';
import { defenceProof } from '../../explain/defence';
import { listOf } from '../../i18n/lists';
import { formatDecimal, wholePercent } from '../../i18n/numbers';
import { plain } from '../../i18n/translate';
import { useWorkspace } from '../context';

function summaryOf({ added, removed, falsePeople }: Release): string {
  const parts = [
    added.length > 0 && t`${plural({ count: added.length }, { one: '# link added', other: '# links added' })}`,
    removed.length > 0 && t`${plural({ count: removed.length }, { one: '# link removed', other: '# links removed' })}`,
    falsePeople > 0 && t`${plural({ count: falsePeople }, { one: '# false person', other: '# false people' })}`,
  ].filter((part) => part !== false);
  return parts.length > 0 ? t`Cost: ${{ changes: plain(listOf(parts, 'commas')) }}` : t`Cost: no changes`;
}

function proofOf(release: Release): string {
  const isBounded = release.status === 'optimal' || release.lowerBound > 0;
  return isBounded ? defenceProof(release) : t`A smaller number of links may be enough.`;
}

/** A mean distance of 0 means that no two people can reach each other. */
const distanceText = (mean: number): string => (mean > 0 ? formatDecimal(mean, 2) : t`none`);

function fromTo({ before, after }: Change, format: (value: number) => string): string {
  return t`from ${{ before: format(before) }} to ${{ after: format(after) }}`;
}

function Distortion({ cost }: { cost: Cost }): JSX.Element {
  const rows = [
    [t`Published links that are real`, wholePercent(cost.realShare)],
    [t`Mean distance`, fromTo(cost.meanDistance, distanceText)],
    [t`Clustering`, fromTo(cost.clustering, (value) => formatDecimal(value, 2))],
    [t`Most central people who remain so`, t`${{ kept: cost.centralKept }} of ${{ total: cost.centralCount }}`],
  ];
  return (
    <table class="data small">
      <tbody>
        {rows.map(([label, value]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td class="number">{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What a release changes, and how far that distorts the network. */
export function ReleaseCost(props: {
  defence: DefenceSettings;
  release: Release | undefined;
  cost: Cost | undefined;
}): JSX.Element {
  const { defence, release, cost } = props;
  const earlier = useWorkspace().editor.doc.value.added?.length ?? 0;
  return (
    // It is hidden and not removed, so that it stays open from one release to the next.
    <details class="cost" hidden={!release}>
      <summary>
        {release && summaryOf(release)}
        {release && 'k' in defence && release.added.length > 0 && <span class="small muted">{proofOf(release)}</span>}
      </summary>
      <div class="stack tight">
        {cost && <Distortion cost={cost} />}
        <p class="small muted">
          {t`The mean distance leaves out pairs of people who cannot reach each other. So it can fall when a network breaks into parts. Clustering is the share of a person’s pairs of friends who are linked, on average. Central people are those who are closest to all others.`}{' '}
          {earlier > 0 &&
            t`${plural(earlier, { one: 'The link that was added earlier counts', other: 'The # links that were added earlier count' })} as real here.`}
        </p>
      </div>
    </details>
  );
}
