import { msg, plural, t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { verdict } from '../../explain/verdict';
import type { Question } from '../../model/document';
import { toggled } from '../../model/network';
import { useWorkspace } from '../context';
import { useJob, useViewOverrides } from '../controls/hooks';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';

const MOST_PLACEMENTS = 200_000;

/** Counts every set of at most ℓ attackers by its smallest crowd. The user can try any of them. */
export function WhyGuarantee({ question, worst }: { question: Question; worst: readonly number[] }): JSX.Element {
  const { editor, graphView } = useWorkspace();
  const [graph, { l }] = [editor.graph.value, question];
  const own = useMemo(() => signal<readonly number[] | null>(null), [graph, l]);
  const attackers = own.value ?? worst;
  const job = useJob((ask) => ask('tally', { graph, l, mostSets: MOST_PLACEMENTS }), [graph, l]);
  useViewOverrides({
    preview: { attackers },
    hint: t`${plural(l, { 1: 'Pick anybody else, and try to find a worse attack.', other: 'Pick up to # attackers, and try to find a worse attack.' })}`,
    pick: (node) => (own.value = toggled(attackers, node).slice(-l)),
    exhibit: { kind: 'why' },
    question,
  });
  const [measured, tally] = [graphView.shownCrowds.value, job.value];
  const total = tally?.rows.reduce((sum, { sets }) => sum + sets, 0) ?? 0;
  return (
    <Results offer>
      <p class="narration" role="status">
        {measured && <Sentence words={verdict(measured)} />}
      </p>
      <JobStatus job={job} label={t`Trying every set of attackers…`} />
      {tally?.complete && (
        <>
          <table class="tally">
            <caption>
              {t`All ${plural(total, { one: '# way', other: '# ways' })} to place ${plural(l, { 1: 'one attacker', other: 'up to # attackers' })}`}
            </caption>
            <tbody>
              {tally.rows.map(({ mu, sets }) => (
                <tr key={mu} class={mu === measured?.measurement?.mu ? 'singled' : ''}>
                  <th scope="row">
                    <Sentence words={msg`μ = ${mu}`} />
                  </th>
                  <td class="number">{t`${plural(sets, { one: '# way', other: '# ways' })}`}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <p>{t`The attackers can choose any of these ways. So the guarantee is the smallest μ in this table, which is ${{ mu: tally.rows[0]?.mu ?? 1 }}.`}</p>
        </>
      )}
      {tally && !tally.complete && (
        <p>{t`There are more than ${{ most: MOST_PLACEMENTS }} ways to place the attackers, so we cannot list them here. The full search proved that none of them is worse.`}</p>
      )}
    </Results>
  );
}
