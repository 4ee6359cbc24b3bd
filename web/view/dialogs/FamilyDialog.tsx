import { msg, plural, t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { FAMILIES, generated } from '../../examples/families';
import {
  answerAt,
  type FamilyRange,
  type FamilyRow,
  type FamilyTable,
  growingTable,
  MOST_PEOPLE,
  sizeName,
} from '../../examples/family-table';
import { laidOut } from '../../examples/laid-out';
import { MOST_PASTED, type PastedGraphs, pastedNetwork, pastedTable } from '../../examples/pasted-table';
import { familyCsvRows, writeFamilyTex } from '../../examples/write-family-table';
import { shortList } from '../../i18n/lists';
import { translate } from '../../i18n/translate';
import { type Answer, isProved } from '../../model/results';
import { download, fileStem, saveCsv } from '../../state/files';
import { showDoc } from '../../state/importing';
import type { Page } from '../../state/page';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { Term } from '../controls/Term';
import { FamilyGrid } from './FamilyGrid';
import { FamilyRangeFields } from './FamilyRangeFields';

const SECONDS_A_ROW = 2;

/** Short, so that the notice covers little of the picture. */
function meaning({ status }: Answer, k: number): string {
  return {
    optimal: t`These are the fewest attackers for k = ${k}.`,
    feasible: t`Fewer attackers may be enough for k = ${k}.`,
    none: t`No set of attackers gives k = ${k}.`,
    unknown: t`No set of attackers is known for k = ${k}.`,
  }[status];
}

function open(page: Page, { family }: FamilyTable, row: FamilyRow, k?: number): void {
  void page.own.load(async (options) => {
    const ask = page.workers.files.client(options);
    const doc = family
      ? await generated(ask, family, row.parameters)
      : await laidOut(ask, sizeName(family, row), pastedNetwork(row.code ?? ''));
    const answer = k === undefined ? undefined : answerAt(row, k);
    const question = k === undefined ? doc.question : { ...doc.question, problem: 'exactly' as const, k };
    showDoc(page, page.autosave.asDraft({ ...doc, attackers: answer?.attackers ?? [], question }));
    page.router.goToTab('explore');
    page.notices.inform(answer ? meaning(answer, question.k) : t`Opened “${{ title: doc.title }}”.`, [
      { label: t`Back to the table`, run: () => page.router.openDialog('family') },
    ]);
  });
}

function Omissions({ table: { family, refused, tooLargeFrom } }: { table: FamilyTable }): JSX.Element {
  return (
    <>
      {refused && (
        <p class="small">
          {family
            ? t`There is no such network for ${{ sizes: shortList(refused.sizes, String) }}. ${{ reason: refused.cause }}`
            : t`${plural({ count: refused.sizes.length }, { one: 'This line is left out', other: 'These lines are left out' })}: ${{ lines: shortList(refused.sizes, String) }}. ${{ reason: refused.cause }}`}
        </p>
      )}
      {tooLargeFrom !== undefined && (
        <p class="small">
          {t`From size ${{ size: tooLargeFrom }} on, the networks are too large. The table allows at most ${plural({ limit: MOST_PEOPLE }, { one: '# person', other: '# people' })}.`}
        </p>
      )}
    </>
  );
}

function SweptFamily({ source }: { source: FamilyRange | PastedGraphs }): JSX.Element {
  const page = usePage();
  const isPasted = 'lines' in source;
  const label = isPasted ? t`Pasted graphs` : translate(FAMILIES[source.family].label);
  const timeLimit = useMemo(() => signal(SECONDS_A_ROW), [source]);
  const shown = useMemo(
    () => signal<FamilyTable>({ family: isPasted ? undefined : source.family, rows: [] }),
    [source],
  );
  const job = useJob(
    async (ask) => {
      const [seconds, known] = [timeLimit.value, page.familyRows];
      const tables = isPasted ? pastedTable(ask, source, seconds, known) : growingTable(ask, source, seconds, known);
      // The rows of an earlier, shorter search stay until they are replaced.
      for await (const grown of tables)
        shown.value = { ...grown, rows: [...grown.rows, ...shown.peek().rows.slice(grown.rows.length)] };
    },
    [source, timeLimit.value],
  );
  const table = shown.value;
  const isIdle = !job.task.running.value;
  const unproved = table.rows.filter(({ exactly }) => !exactly.every(isProved));
  const extend = (): number => (timeLimit.value = 2 * Math.max(...unproved.map((row) => row.timeLimit)));
  const stem = `${fileStem(label)}-table`;
  return (
    <Dialog title={isPasted ? label : t`${{ family: label }}, size by size`} wide>
      <p>
        <Sentence
          words={msg`Each number is the fewest attackers whose smallest crowd has exactly k people. The paper calls it the <term>k-metric antidimension</term>, adim<sub>k</sub>(G). Can you guess the rule?`}
          tags={{ term: (content) => <Term id="antidimension">{content}</Term> }}
        />
      </p>
      {!isPasted && (
        <FamilyRangeFields familyRange={source} onChange={(changed) => (page.familyRange.value = changed)} />
      )}
      {isPasted && source.count > MOST_PASTED && (
        <p class="small">{t`You pasted ${plural({ count: source.count }, { one: '# graph', other: '# graphs' })}. The table shows only the first ${{ limit: MOST_PASTED }}.`}</p>
      )}
      <FamilyGrid table={table} onOpen={(row, k) => open(page, table, row, k)} />
      <div class="dialog-foot stack tight">
        <p class="muted small">{t`Choose a cell to see its attackers. A dash means that no set of attackers gives that k.`}</p>
        <Omissions table={table} />
        {unproved.length > 0 && (
          <p class="small">
            {t`A cell with a question mark is not proved: “3…5?” means that 5 attackers are enough, and at least 3 are needed.`}{' '}
            {isIdle && (
              <button type="button" class="link" onClick={extend}>
                {t`Search longer`}
              </button>
            )}
          </p>
        )}
        <JobStatus job={job} label={t`Solving…`} />
        <div class="row spread">
          <button type="button" onClick={() => page.router.openDialog(isPasted ? 'paste' : 'examples')}>
            {isPasted ? t`Back to the text` : t`All examples`}
          </button>
          {isIdle && table.rows.length > 0 && (
            <div class="row">
              <button type="button" onClick={() => saveCsv(stem, familyCsvRows(table))}>{t`CSV`}</button>
              <button type="button" onClick={() => download(`${stem}.tex`, writeFamilyTex(table))}>{t`LaTeX`}</button>
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}

export function FamilyDialog(): JSX.Element | null {
  const familyRange = usePage().familyRange.value;
  return familyRange && <SweptFamily source={familyRange} />;
}
