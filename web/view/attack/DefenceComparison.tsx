import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { EngineClient } from '../../engine/client';
import { type Graph, toGraph } from '../../engine/types';
import { formatDecimal, formatNumber } from '../../i18n/numbers';
import { translate } from '../../i18n/translate';
import type { Network } from '../../model/network';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';

const SECONDS_EACH = 5;
const ROWS = [
  msg`Guaranteed crowd, ℓ = 1`,
  msg`Guaranteed crowd, ℓ = 2`,
  msg`Links`,
  msg`Average distance`,
  msg`Clustering`,
];

async function figures(ask: EngineClient, of: Graph): Promise<string[]> {
  async function guarantee(l: number): Promise<string> {
    const { kLowerBound, worst } = await ask('anonymity', { graph: of, l, timeLimit: SECONDS_EACH });
    return kLowerBound === worst.mu
      ? formatNumber(kLowerBound)
      : t`${{ least: kLowerBound }} to ${{ most: worst.mu ?? 0 }}`;
  }
  const { averageDistance, clustering } = await ask('statistics', { graph: { ...of, knowledge: 'distance' } });
  const distance = of.ends.length > 0 ? formatDecimal(averageDistance, 3) : t`none`;
  return [
    await guarantee(1),
    await guarantee(2),
    formatNumber(of.ends.length / 2),
    distance,
    formatDecimal(clustering, 3),
  ];
}

export function DefenceComparison(networks: { before: Network; after: Network }): JSX.Element {
  const { knowledge } = useWorkspace().editor;
  const job = useJob(
    async (ask) => [
      await figures(ask, toGraph(networks.before, knowledge.peek())),
      await figures(ask, toGraph(networks.after, knowledge.peek())),
    ],
    [networks.before, networks.after, knowledge.value],
  );
  if (!job.value) return <JobStatus job={job} label={t`Comparing before and after…`} />;
  const [before, after] = job.value;
  return (
    <table class="comparison">
      <thead>
        <tr>
          <td />
          <th scope="col" class="number">
            {t`Before`}
          </th>
          <th scope="col" class="number">
            {t`After`}
          </th>
        </tr>
      </thead>
      <tbody>
        {ROWS.map((label, row) => (
          <tr key={label.id}>
            <th scope="row">{translate(label)}</th>
            <td class="number">{before?.[row]}</td>
            <td class="number">{after?.[row]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
