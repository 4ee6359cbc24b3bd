import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { verdict } from '../../explain/verdict';
import { counted, say } from '../../i18n/legacy';
import { formatNumber } from '../../i18n/numbers';
import { toggled } from '../../model/network';
import { useWorkspace } from '../context';
import { useJob, useViewOverrides } from '../controls/hooks';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { Mu } from '../controls/Term';

const MOST_PLACEMENTS = 200_000;

/** Every placement of at most `l` attackers, counted by the smallest crowd that it leaves. */
export function WhyGuarantee({ worst, l }: { worst: readonly number[]; l: number }): JSX.Element {
  const { editor, graphView } = useWorkspace();
  const graph = editor.graph.value;
  const [tried, setTried] = useState(worst);
  const job = useJob((ask) => ask('tally', { graph, l, mostSets: MOST_PLACEMENTS }), [graph, l]);
  useViewOverrides({
    preview: { attackers: tried },
    hint: l === 1 ? 'Pick anybody else, and try to do worse.' : `Pick up to ${l} attackers, and try to do worse.`,
    exhibit: { kind: 'why' },
    pick: (node) => setTried(toggled(tried, node).slice(-l)),
  });
  const [measured, tally] = [graphView.shownCrowds.value, job.value];
  const total = tally?.rows.reduce((sum, { sets }) => sum + sets, 0) ?? 0;
  return (
    <Results offer>
      <p class="narration" role="status">
        {measured && <Sentence words={verdict(measured)} />}
      </p>
      <JobStatus job={job} label="Trying every placement…" />
      {tally?.complete && (
        <>
          <table class="tally">
            <caption>
              All {counted(total, 'way')} to place {l === 1 ? 'one attacker' : `up to ${l} attackers`}
            </caption>
            <tbody>
              {tally.rows.map(({ mu, sets }) => (
                <tr key={mu} class={mu === measured?.measurement?.mu ? 'singled' : ''}>
                  <th scope="row">
                    <Mu /> = {mu}
                  </th>
                  <td class="number">{counted(sets, 'way')}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <p>
            <Sentence
              words={say`Attackers choose where to sit, so only the lowest row can be promised: a crowd of ${tally.rows[0]?.mu ?? 1}.`}
            />
          </p>
        </>
      )}
      {tally && !tally.complete && (
        <p>
          There are more than {formatNumber(MOST_PLACEMENTS)} placements, too many to count one by one here. The full
          search ruled out the others in groups.
        </p>
      )}
    </Results>
  );
}
