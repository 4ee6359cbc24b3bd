import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { PlantedTrials } from '../../engine/lab-types';
import {
  ATTACKER_LABELS,
  isPlanted,
  type PlantedRow,
  RISK_ROWS,
  type RiskRow,
  USUAL_TRIALS,
} from '../../explain/lab/attackers';
import { formatNumber, wholePercent } from '../../i18n/numbers';
import { translate } from '../../i18n/translate';
import { LAB_COLUMNS } from '../../state/lab/address';
import type { Scores } from '../../state/lab/results';
import { useWorkspace } from '../context';
import type { Lab } from './use-lab';

/** `notes` say what the figure leaves open. */
interface Cell {
  readonly figure: string;
  readonly notes: readonly (string | false)[];
}

function labelOf(row: RiskRow): string {
  if (!isPlanted(row)) return translate(ATTACKER_LABELS[row]);
  return row === 'exact'
    ? t`${{ count: USUAL_TRIALS.accounts }} planted accounts succeed`
    : t`The same, with a tolerant search`;
}

function trialsCell(trials: PlantedTrials, row: PlantedRow): Cell {
  const { runs } = trials;
  const { successes, undecided } = trials[row];
  if (undecided === runs) return { figure: '?', notes: [t`undecided`] };
  const least = wholePercent(successes / runs);
  return {
    figure: undecided > 0 ? t`${least} to ${{ most: wholePercent((successes + undecided) / runs) }}` : least,
    notes: [
      runs < USUAL_TRIALS.runs && t`in ${plural(runs, { one: '# trial', other: '# trials' })}`,
      undecided > 0 && t`${{ count: undecided }} undecided`,
    ],
  };
}

function cellOf(scores: Scores | undefined, row: RiskRow): Cell | undefined {
  if (isPlanted(row)) return scores?.trials.value && trialsCell(scores.trials.value, row);
  const risk = scores?.risks.value[row];
  if (!risk) return undefined;
  const count = risk.undecided.length;
  return { figure: formatNumber(risk.singledOut.length), notes: [count > 0 && t`and ${count} undecided`] };
}

/** Every attacker against the original and the release. The chosen cell is the one in the picture. */
export function RiskTable({ lab }: { lab: Lab }): JSX.Element {
  const total = useWorkspace().editor.network.value.names.length;
  const { defence, scores, choose } = lab;
  const isWorking = lab.applying.task.running.value || lab.scoring.task.running.value;
  const titles = { original: t`Original`, release: t`Release` };
  const columns = defence ? LAB_COLUMNS : (['original'] as const);
  return (
    <table class="risks" aria-busy={isWorking}>
      <thead>
        <tr>
          <th scope="col">{t`Who can be singled out, of ${total}?`}</th>
          {columns.map((column) => (
            <th key={column} scope="col">
              {defence ? (
                <button type="button" aria-pressed={column === lab.column} onClick={() => choose({ column })}>
                  {titles[column]}
                </button>
              ) : (
                titles[column]
              )}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {RISK_ROWS.map((row) => (
          <tr key={row} class={row}>
            <th scope="row">
              <button type="button" aria-pressed={row === lab.row} onClick={() => choose({ row })}>
                {labelOf(row)}
              </button>
            </th>
            {columns.map((column) => {
              const cell = cellOf(scores[column], row);
              return (
                <td key={column}>
                  {/* The keyboard chooses a cell by its row and its column. */}
                  <button
                    type="button"
                    tabindex={-1}
                    aria-current={row === lab.row && column === lab.column}
                    onClick={() => choose(defence ? { row, column } : { row })}
                  >
                    {cell?.figure ?? (isWorking ? '…' : '–')}
                    {cell?.notes.map((note) => note && <small key={note}> {note}</small>)}
                  </button>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
