import { t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Defence } from '../../engine/attack-types';
import { costOf, PRICE_TITLE, type Price, priceOf, withCost } from '../../explain/defence';
import { translate } from '../../i18n/translate';
import { usePage, useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { narrow } from '../theme';
import { PricePlot } from './PricePlot';

/** The plot grows a row at a time. The row of the chosen k shows `proposed`, because its search had more time. */
export function PriceOfPrivacy({ proposed }: { proposed: Defence | undefined }): JSX.Element {
  const { doc, graph } = useWorkspace().editor;
  const { defendedCrowd, priceShown } = usePage().views;
  const [k, open] = [defendedCrowd.value, priceShown.value];
  const soFar = useMemo(() => signal<Price | undefined>(undefined), [graph.value]);
  const chosen = useJob(open && proposed ? (ask) => costOf(ask, doc.peek(), k, proposed) : null, [proposed]);
  const job = useJob(open ? (ask) => priceOf(ask, doc.peek(), (price) => (soFar.value = price)) : null, [soFar]);
  const price = soFar.value && chosen.value ? withCost(soFar.value, chosen.value) : soFar.value;
  function toggled(details: HTMLDetailsElement): void {
    // On a phone, the plot fits only if it starts at the top of the sheet.
    if (details.open && !open && narrow.value) details.scrollIntoView();
    priceShown.value = details.open;
  }
  return (
    <details open={open} onToggle={({ currentTarget }) => toggled(currentTarget)}>
      <summary>{translate(PRICE_TITLE)}</summary>
      <div class="stack tight">
        <p class="small">{t`Larger crowds hide people better. But false links distort what researchers measure.`}</p>
        {price && <PricePlot price={price} chosen={k} onChoose={(next) => (defendedCrowd.value = next)} />}
        <JobStatus job={job} label={t`Defending for each size of crowd…`} />
      </div>
    </details>
  );
}
