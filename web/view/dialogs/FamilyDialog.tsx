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
} from '../../examples/family-table';
import { writeFamilyCsv, writeFamilyTex } from '../../examples/write-family-table';
import { listed } from '../../i18n/legacy';
import { type Answer, isProved } from '../../model/results';
import { download, fileStem } from '../../state/files';
import { showDoc } from '../../state/importing';
import type { Page } from '../../state/page';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { Term } from '../controls/Term';
import { FamilyGrid } from './FamilyGrid';
import { FamilyRangeFields } from './FamilyRangeFields';

const SECONDS_A_ROW = 2;

/** Short, so that the notice covers little of the picture. */
function meaning({ status }: Answer, k: number): string {
  return {
    optimal: `The fewest for k = ${k}.`,
    feasible: `For k = ${k}, fewer may do.`,
    none: `No set exists for k = ${k}.`,
    unknown: `No set is known for k = ${k}.`,
  }[status];
}

function open(page: Page, { family }: FamilyRange, row: FamilyRow, k?: number): void {
  void page.own.load(async (options) => {
    const doc = await generated(page.workers.files.client(options), family, row.parameters);
    const answer = k === undefined ? undefined : answerAt(row, k);
    const question = k === undefined ? doc.question : { ...doc.question, problem: 'exactly' as const, k };
    showDoc(page, page.autosave.disposable({ ...doc, attackers: answer?.attackers ?? [], question }));
    page.tab.value = 'explore';
    page.notices.inform(answer ? meaning(answer, question.k) : `Opened “${doc.title}”.`, [
      { label: 'Back to the table', run: () => (page.dialog.value = 'family') },
    ]);
  });
}

function Omissions({ table: { refused, tooLargeFrom } }: { table: FamilyTable }): JSX.Element {
  return (
    <>
      {refused && (
        <p class="small">
          There is no such network for {listed(refused.sizes.map(String))}. {refused.cause}
        </p>
      )}
      {tooLargeFrom !== undefined && (
        <p class="small">
          From {tooLargeFrom} on, the networks have more than the {MOST_PEOPLE} people that the table takes.
        </p>
      )}
    </>
  );
}

function SweptFamily({ familyRange }: { familyRange: FamilyRange }): JSX.Element {
  const page = usePage();
  const { label } = FAMILIES[familyRange.family];
  const timeLimit = useMemo(() => signal(SECONDS_A_ROW), [familyRange]);
  const shown = useMemo(() => signal<FamilyTable>({ family: familyRange.family, rows: [] }), [familyRange]);
  const job = useJob(
    async (ask) => {
      for await (const grown of growingTable(ask, familyRange, timeLimit.value, page.familyRows)) shown.value = grown;
    },
    [familyRange, timeLimit.value],
  );
  const table = shown.value;
  const isIdle = !job.task.running.value;
  const unproved = table.rows.filter(({ exactly }) => !exactly.every(isProved));
  const extend = (): number => (timeLimit.value = 2 * Math.max(...unproved.map((row) => row.timeLimit)));
  const saver = (name: string, ending: string, write: (table: FamilyTable) => string): JSX.Element => (
    <button type="button" onClick={() => download(`${fileStem(label)}-table.${ending}`, write(table))}>
      {name}
    </button>
  );
  return (
    <Dialog title={`${label}, size by size`} wide>
      <p>
        Each number is the fewest attackers that leave a smallest crowd of <Term id="exactly">exactly k</Term> people.
        Can you guess the rule?
      </p>
      <FamilyRangeFields familyRange={familyRange} onChange={(changed) => (page.familyRange.value = changed)} />
      <FamilyGrid table={table} onOpen={(row, k) => open(page, familyRange, row, k)} />
      <div class="dialog-foot stack tight">
        <p class="muted small">Choose a cell to see its attackers. A dash means that no attackers can do it.</p>
        <Omissions table={table} />
        {unproved.length > 0 && (
          <p class="small">
            A cell with a question mark is not proved: “3…5?” means that 5 attackers are enough, and at least 3 are
            needed.{' '}
            {isIdle && (
              <button type="button" class="link" onClick={extend}>
                Search longer
              </button>
            )}
          </p>
        )}
        <JobStatus job={job} label="Solving…" />
        <div class="row spread">
          <button type="button" onClick={() => (page.dialog.value = 'examples')}>
            All examples
          </button>
          {isIdle && table.rows.length > 0 && (
            <div class="row">
              {saver('CSV', 'csv', writeFamilyCsv)}
              {saver('LaTeX', 'tex', writeFamilyTex)}
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}

export function FamilyDialog(): JSX.Element | null {
  const familyRange = usePage().familyRange.value;
  return familyRange && <SweptFamily familyRange={familyRange} />;
}
