import { msg, plural, t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { answerSign, describePoint } from '../../drawing/chart';
import { type AnswerRow, answerRows } from '../../explain/answer-rows';
import { answerTo } from '../../explain/answers';
import { type Aim, MOST_EXPLAINED } from '../../explain/why';
import { who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { isProved, type Series, type Spectrum } from '../../model/results';
import { useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';
import { TermPair } from '../controls/TermPair';

const ROWS_AT_FIRST = 16;
const NAMES_IN_A_ROW = 3;

interface Props {
  readonly solved: Spectrum;
  /** The answer that the picture shows, if it is one of the table's. */
  readonly chosen: Aim | undefined;
  readonly onExplain: (aim: Aim) => void;
  /** Shown under the chosen row. */
  readonly children: ComponentChildren;
}

const contains = ({ from, to }: AnswerRow, k = 0): boolean => from <= k && k <= to;

function Row(props: Props & { row: AnswerRow; onUnfold: () => void }): JSX.Element {
  const { solved, row, onExplain, onUnfold, children } = props;
  const { editor } = useWorkspace();
  const chosen = contains(row, props.chosen?.k) ? props.chosen : undefined;
  const aim: Aim = chosen ?? { series: 'exactly', k: row.from };
  const [{ k }, { from, to }] = [aim, row];
  const choose = (problem: Series): void => editor.setQuestion({ problem, k });
  const basis = answerTo(solved, { series: 'exactly', k });
  const isExplained = isProved(answerTo(solved, aim)) && editor.graph.value.nodeCount <= MOST_EXPLAINED;

  function cell(series: Series): JSX.Element {
    const answer = answerTo(solved, { series, k });
    return (
      <td class="size">
        <button
          type="button"
          class="quiet"
          aria-label={describePoint({ series, k, answer })}
          aria-pressed={chosen?.series === series}
          onClick={() => choose(series)}
        >
          {answerSign(answer)}
        </button>
      </td>
    );
  }
  function basisCell(): ComponentChildren {
    if (from < to) {
      return (
        <button type="button" class="link" aria-label={t`Show each k from ${from} to ${to}`} onClick={onUnfold}>
          {t`Show each k`}
        </button>
      );
    }
    if (basis?.status === 'optimal')
      return <Sentence words={who(editor.network.value, basis.attackers, NAMES_IN_A_ROW)} />;
    return <span class="muted">{basis?.status === 'none' ? t`none exists` : t`not proved yet`}</span>;
  }
  return (
    <tbody class={chosen ? 'chosen' : ''}>
      {/* The keyboard chooses a row with its buttons. */}
      <tr onClick={({ target }) => target instanceof Element && !target.closest('button') && choose('exactly')}>
        <th scope="row">{from < to ? t`${from}–${to}` : formatNumber(k)}</th>
        {cell('exactly')}
        {cell('at-least')}
        <td class="who small">{basisCell()}</td>
        <td class="small">
          {isExplained && (
            <button
              type="button"
              class="link"
              aria-label={aim.series === 'exactly' ? t`Why? exactly ${k}` : t`Why? at least ${k}`}
              onClick={() => onExplain(aim)}
            >
              {t`Why?`}
            </button>
          )}
        </td>
      </tr>
      {chosen && (
        <tr>
          <td colSpan={5}>{children}</td>
        </tr>
      )}
    </tbody>
  );
}

/** For each k: adim_k(G), the fewest attackers with μ ≥ k, and a basis. */
export function AnswerTable(props: Props): JSX.Element {
  const { solved, chosen } = props;
  const graph = useWorkspace().editor.graph.value;
  const unfolded = useMemo(() => signal<readonly number[]>([]), [graph]);
  const rowCount = useMemo(() => signal(ROWS_AT_FIRST), [graph]);
  const all = answerRows(solved, unfolded.value);
  const rows = all.filter((row, index) => index < rowCount.value || contains(row, chosen?.k));
  const hidden = all.length - rows.length;
  if (chosen && chosen.k > solved.atLeast.length) rows.push({ from: chosen.k, to: chosen.k });
  function unfold({ from }: AnswerRow): void {
    unfolded.value = [...unfolded.value, from];
    rowCount.value += ROWS_AT_FIRST;
  }
  return (
    <>
      <table class="answers" aria-label={t`The fewest attackers for each k`}>
        <thead>
          <tr>
            <th scope="col">{t`k`}</th>
            <th scope="col" class="size">
              <TermPair id="antidimension" plain={t`Exactly k`} formal={msg`adim<sub>k</sub>(G)`} />
            </th>
            <th scope="col" class="size">
              <TermPair id="atLeast" plain={t`At least k`} formal={msg`ADIM<sub>≥k</sub>`} />
            </th>
            <th scope="col" colSpan={2}>
              <TermPair id="basis" plain={t`Attackers for exactly k`} formal={msg`k-antiresolving basis`} />
            </th>
          </tr>
        </thead>
        {rows.map((row) => (
          <Row key={row.from} {...props} row={row} onUnfold={() => unfold(row)} />
        ))}
      </table>
      {hidden > 0 && (
        <button type="button" onClick={() => (rowCount.value *= 4)}>
          {t`Show more (${plural(hidden, { one: '# row is hidden', other: '# rows are hidden' })})`}
        </button>
      )}
    </>
  );
}
