import type { JSX } from 'preact';
import type { EngineClient } from '../../engine/client';
import { type Graph, toGraph } from '../../engine/types';
import { formatNumber } from '../../i18n/numbers';
import type { Network } from '../../model/network';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';

const SECONDS_EACH = 5;
const ROWS = ['Guaranteed crowd, ℓ = 1', 'Guaranteed crowd, ℓ = 2', 'Links', 'Average distance', 'Clustering'];

async function figures(ask: EngineClient, of: Graph): Promise<string[]> {
  async function guarantee(l: number): Promise<string> {
    const { kLowerBound, worst } = await ask('anonymity', { graph: of, l, timeLimit: SECONDS_EACH });
    return kLowerBound === worst.mu ? String(kLowerBound) : `${kLowerBound} to ${worst.mu}`;
  }
  const { averageDistance, clustering } = await ask('statistics', { graph: { ...of, knowledge: 'distance' } });
  const distance = of.ends.length > 0 ? averageDistance.toFixed(3) : 'none';
  return [await guarantee(1), await guarantee(2), formatNumber(of.ends.length / 2), distance, clustering.toFixed(3)];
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
  if (!job.value) return <JobStatus job={job} label="Comparing before and after…" />;
  const [before, after] = job.value;
  return (
    <table class="comparison">
      <thead>
        <tr>
          <td />
          <th scope="col" class="number">
            Before
          </th>
          <th scope="col" class="number">
            After
          </th>
        </tr>
      </thead>
      <tbody>
        {ROWS.map((label, row) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td class="number">{before?.[row]}</td>
            <td class="number">{after?.[row]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
