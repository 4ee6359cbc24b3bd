import { msg, plural, t } from '@lingui/core/macro';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { who } from '../../i18n/lists';
import { representation } from '../../i18n/numbers';
import { useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';
import { Term } from '../controls/Term';
import { TermPair } from '../controls/TermPair';
import { Members, PeopleRow, Swatch } from './Members';

const ROWS_AT_FIRST = 16;

/** The crowds that the picture shows. The rows of `marked` nodes stand out. `formal` adds the paper's terms. */
export function ClassTable({
  marked = [],
  formal = false,
}: {
  marked?: readonly number[];
  formal?: boolean;
}): JSX.Element | null {
  const rowCount = useSignal(ROWS_AT_FIRST);
  const { graphView } = useWorkspace();
  // Unlike `shownCrowds`, these stay on screen while the next crowds are measured, so the table does not flicker.
  const measured = graphView.resultsHidden.value ? null : graphView.crowds.measured.value;
  if (!measured?.measurement) return null;
  const { network, attackers, colours } = measured;
  const { classes } = measured.measurement;
  return (
    <>
      <table class="classes" aria-label={t`Crowds`}>
        <caption>
          <Sentence
            words={msg`People with the same ${plural({ count: attackers.length }, { one: 'distance', other: 'distances' })} to ${{ attackers: who(network, attackers, 4) }} form a crowd`}
          />
        </caption>
        <thead>
          <tr>
            <th scope="col">
              {formal ? (
                <TermPair id="fingerprint" plain={t`Fingerprint`} formal={msg`metric representation`} />
              ) : attackers.length === 1 ? (
                <Term id="distance">{t`Distance`}</Term>
              ) : (
                <Term id="fingerprint">{t`Distances`}</Term>
              )}
            </th>
            <th scope="col">{t`Who`}</th>
            <th scope="col" class="number">
              {formal ? (
                <TermPair id="crowd" plain={t`Crowd`} formal={msg`equivalence class`} />
              ) : (
                <Term id="crowd">{t`Crowd`}</Term>
              )}
            </th>
          </tr>
        </thead>
        <tbody>
          {classes.slice(0, rowCount.value).map(({ nodes, distances }, crowd) => (
            <PeopleRow key={`${attackers.join()} ${crowd}`} nodes={nodes} marked={marked.includes(nodes[0] ?? -1)}>
              <td>
                <Swatch colour={colours[crowd]} exposed={nodes.length === 1}>
                  {representation(distances, attackers.length)}
                </Swatch>
              </td>
              <td class="who">
                <Members network={network} nodes={nodes} />
              </td>
              <td class="number">
                {nodes.length === 1 ? <b class="danger">{t`alone`}</b> : t`of ${{ size: nodes.length }}`}
              </td>
            </PeopleRow>
          ))}
        </tbody>
      </table>
      {classes.length > rowCount.value && (
        <button type="button" onClick={() => (rowCount.value *= 4)}>
          {t`Show more of the ${plural({ count: classes.length }, { one: '# crowd', other: '# crowds' })}`}
        </button>
      )}
    </>
  );
}
