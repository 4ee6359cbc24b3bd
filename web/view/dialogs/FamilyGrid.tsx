import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { answerSign, describeAnswer } from '../../drawing/chart';
import { answerAt, columnsOf, type FamilyRow, type FamilyTable, sizeName } from '../../examples/family-table';

/** With more, only the first heading has room for "k =". */
const FEW_COLUMNS = 4;

interface Props {
  readonly table: FamilyTable;
  /** Without k for a row's heading. */
  readonly onOpen: (row: FamilyRow, k?: number) => void;
}

export function FamilyGrid({ table, onOpen }: Props): JSX.Element {
  const ks = columnsOf(table);
  function cell(row: FamilyRow, k: number): JSX.Element {
    const answer = answerAt(row, k);
    return (
      <td key={k}>
        <button
          type="button"
          class={`quiet ${answer.status}`}
          // The row's heading opens the same network, so the keyboard need not stop at every dash.
          tabindex={answer.size === null ? -1 : 0}
          aria-label={t`${{ size: sizeName(table.family, row) }}, k = ${k}: ${{ result: describeAnswer(answer) }}`}
          title={describeAnswer(answer)}
          onClick={() => onOpen(row, k)}
        >
          {answerSign(answer)}
        </button>
      </td>
    );
  }
  return (
    <div class="family-table">
      <table>
        <thead>
          <tr>
            <th scope="col">{table.family ? t`Size` : t`Graph`}</th>
            {ks.map((k) => (
              <th key={k} scope="col">
                {k === 1 || ks.length <= FEW_COLUMNS ? t`k = ${k}` : k}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row) => (
            <tr key={row.parameters.join()}>
              <th scope="row">
                <button type="button" class="quiet" onClick={() => onOpen(row)}>
                  {sizeName(table.family, row)}
                </button>
              </th>
              {ks.map((k) => cell(row, k))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
