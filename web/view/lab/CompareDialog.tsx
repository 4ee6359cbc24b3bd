import { t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import { createPortal, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import type { DefenceSettings } from '../../engine/lab-types';
import { RISK_ROWS, type RiskRow } from '../../explain/lab/attackers';
import {
  type Comparison,
  completeComparison,
  emptyComparison,
  shareDone,
  withMoreTime,
} from '../../explain/lab/comparison';
import { RISK_LABELS, sizeNote, warnings } from '../../explain/lab/comparison-table';
import { comparisonCsvRows, writeComparisonTex } from '../../explain/lab/write-comparison';
import { translate } from '../../i18n/translate';
import { wholeNumber } from '../../model/schema';
import { download, fileStem, saveCsv } from '../../state/files';
import { usePage } from '../context';
import { Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { SeedField } from '../controls/NumberField';
import { JobStatus } from '../controls/TaskStatus';
import { ComparedNetworks } from './ComparedNetworks';
import { ComparisonNotes, ComparisonTable } from './ComparisonTable';
import { RiskPlot } from './RiskPlot';

interface Props {
  /** The defence on the lab's screen. It gets a column of its own. */
  readonly own?: DefenceSettings | undefined;
}

function Warnings({ comparison }: { comparison: Comparison }): JSX.Element {
  return (
    <>
      {warnings(comparison).map((line) => (
        <p key={line} class="small">
          {line}
        </p>
      ))}
    </>
  );
}

/** Browsers cannot print a dialog on several pages, so the report stands outside it, at the top of the page. */
function Report({ comparison, title, row }: { comparison: Comparison; title: string; row: RiskRow }): JSX.Element {
  return createPortal(
    <div class="printed">
      <article class="worksheet comparison-report">
        <h2>{t`Attackers and defences: ${title}`}</h2>
        <p>{sizeNote(comparison)}</p>
        {shareDone(comparison) < 1 && <p>{t`The comparison was not finished. Empty cells are not known.`}</p>}
        <ComparisonTable comparison={comparison} />
        <Warnings comparison={comparison} />
        <section class="stack tight">
          <h3>{t`Risk against cost: ${{ attacker: RISK_LABELS[row] }}`}</h3>
          <RiskPlot comparison={comparison} row={row} />
        </section>
        <h3>{t`Settings and method`}</h3>
        <ComparisonNotes comparison={comparison} />
      </article>
    </div>,
    document.getElementById('app') ?? document.body,
  );
}

function Compared({ own }: Props): JSX.Element {
  const page = usePage();
  const { network, knowledge, title } = page.own.editor.doc.value;
  const seed = page.tabState.signal('compare-seed', wholeNumber(0, 2 ** 32 - 1), 1);
  const row = page.tabState.signal<RiskRow>('compare-attacker', v.picklist(RISK_ROWS), 'tolerant');
  const shown = useMemo(
    () => signal(emptyComparison(network, seed.value, own, knowledge)),
    [network, knowledge, seed.value, JSON.stringify(own)],
  );
  const comparison = shown.value;
  const job = useJob(
    (_ask, runner, { signal: cancel, onProgress }) =>
      // The bar shows the whole table, so the engine's progress within one cell is not passed on.
      completeComparison(runner.client(cancel ? { signal: cancel } : {}), shown.peek(), (grown) => {
        shown.value = grown;
        onProgress?.({ stage: 'search', fraction: shareDone(grown) });
      }),
    [shown, comparison.timeFactor],
  );
  const isIdle = !job.task.running.value;
  const longer = isIdle && withMoreTime(comparison);
  const stem = `${fileStem(title)}-comparison`;
  const attackers = Object.fromEntries(RISK_ROWS.map((id) => [id, translate(RISK_LABELS[id])])) as Record<
    RiskRow,
    string
  >;
  return (
    <>
      <p>{t`Each column is one way to publish “${title}”. Lower risks are safer. A plot and the method are under the table.`}</p>
      <section aria-label={t`Attackers and defences`} aria-busy={!isIdle}>
        <ComparisonTable comparison={comparison} />
      </section>
      <Warnings comparison={comparison} />
      {longer && <button type="button" onClick={() => (shown.value = longer)}>{t`Search longer`}</button>}
      <div class="row">
        <h3>{t`Risk against cost`}</h3>
        <Select label={t`Attacker`} choices={attackers} value={row.value} onChange={(next) => (row.value = next)} />
      </div>
      <RiskPlot comparison={comparison} row={row.value} />
      <details>
        <summary>{t`Settings and method`}</summary>
        <div class="stack tight">
          <div class="row">
            <SeedField value={seed.value} onChange={(next) => (seed.value = next)} />
            <span class="muted small">{t`Another seed gives other random choices.`}</span>
          </div>
          <ComparisonNotes comparison={comparison} />
        </div>
      </details>
      <details>
        <summary>{t`Export a released network`}</summary>
        <ComparedNetworks comparison={comparison} />
      </details>
      <div class="dialog-foot stack tight">
        <JobStatus job={job} label={t`Filling in the table…`} />
        {isIdle && (
          <div class="row">
            <button type="button" class="primary" onClick={() => saveCsv(stem, comparisonCsvRows(comparison))}>
              {t`Save as CSV`}
            </button>
            <button type="button" onClick={() => download(`${stem}.tex`, writeComparisonTex(comparison, title))}>
              {t`LaTeX`}
            </button>
            <button type="button" onClick={() => print()}>{t`Print report`}</button>
          </div>
        )}
      </div>
      <Report comparison={comparison} title={title} row={row.value} />
    </>
  );
}

/** Every attacker against every defence, on the user's own network. */
export function CompareDialog({ own }: Props): JSX.Element {
  return (
    <Dialog title={t`Compare all`} wide>
      <Compared own={own} />
    </Dialog>
  );
}
