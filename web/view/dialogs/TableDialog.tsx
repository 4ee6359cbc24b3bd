import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Ask } from '../../engine/bridge';
import { laidOut } from '../../examples/laid-out';
import type { TableChoices } from '../../formats/read';
import type { ReadRequest } from '../../formats/review';
import { withMadeUpNames } from '../../model/made-up-names';
import { requireTwoNodes } from '../../model/network';
import { counted, people } from '../../model/words';
import { dontKeepAction, type OpenTable, showDoc } from '../../state/importing';
import { usePage } from '../context';
import { Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { TaskStatus } from '../controls/TaskStatus';
import { Tick } from '../controls/Tick';
import { Thumbnail } from '../export/Thumbnail';
import { RoleTable } from './RoleTable';

const SHAPES = { columns: 'Columns with roles', matrix: 'A matrix', adjacency: 'Lists of neighbours' };
const SHOWN_NAMES = 12;

async function preview(ask: Ask, request: ReadRequest, title: string, isMadeUp: boolean) {
  const reading = await ask('read', request);
  if ('refusal' in reading) throw new Error(reading.refusal);
  requireTwoNodes(reading.network);
  return { ...reading, doc: await laidOut(ask, title, isMadeUp ? withMadeUpNames(reading.network) : reading.network) };
}

/** Shows a table beside the network that it gives, and lets the user say which column is what. */
export function TableDialog({ table }: { table: OpenTable }): JSX.Element {
  const page = usePage();
  const { input, format, title, grid } = table;
  const [shape, setShape] = useState<keyof typeof SHAPES>('columns');
  const [choices, setChoices] = useState<TableChoices>({});
  const [isMadeUp, setMadeUp] = useState(false);
  const { roles = grid.roles, hasHeader = grid.hasHeader, mergeNames = false, mutualOnly = false } = choices;
  const request =
    shape === 'columns' ? { input, format, choices } : { input, format: shape, choices: { mergeNames, mutualOnly } };
  const job = useJob((ask) => preview(ask, request, title, isMadeUp), [shape, choices, isMadeUp], 'files');
  const fault = job.task.error.value;
  const { doc, doubt, table: found } = job.latest ?? {};
  const { names = [], edges = [] } = doc?.network ?? {};
  const spellings = found?.spellings ?? [];
  const choose = (change: TableChoices) => setChoices({ ...choices, ...change });
  const close = () => (page.own.table.value = null);
  function accept(): void {
    if (!job.value) return;
    showDoc(page, job.value.doc);
    page.notices.inform(
      `Read ${people(names.length)} and ${counted(edges.length, 'link')}. It is kept in this browser.`,
      [dontKeepAction(page)],
    );
  }
  return (
    <Dialog title="Check this table" wide onClose={close}>
      <div class="table-check">
        <div class="stack tight">
          <div class="row">
            <Select label="Read the table as" choices={SHAPES} value={shape} onChange={setShape} />
            {shape === 'columns' && (
              <Tick
                label="The first row is headings"
                value={hasHeader}
                onChange={(value) => choose({ roles, hasHeader: value })}
              />
            )}
          </div>
          <RoleTable
            rows={grid.rows}
            hasHeader={hasHeader}
            roles={shape === 'columns' ? roles : undefined}
            onChange={(chosen) => choose({ roles: chosen, hasHeader })}
          />
        </div>
        <div class="stack tight" aria-live="polite">
          {fault ? (
            <p class="callout error">{fault}</p>
          ) : (
            doc && (
              <>
                <Thumbnail doc={doc} />
                <p class="small">
                  <b>{`${people(names.length)} and ${counted(edges.length, 'link')}: `}</b>
                  {`${names.slice(0, SHOWN_NAMES).join(' · ')}${names.length > SHOWN_NAMES ? ' …' : ''}`}
                </p>
                {doubt && !isMadeUp && <p class="callout small">{`This may be wrong: ${doubt}.`}</p>}
              </>
            )
          )}
          <TaskStatus task={job.task} label="Reading…" />
        </div>
      </div>
      <div class="stack tight">
        {spellings.length > 0 && (
          <>
            <Tick
              label="Merge names that differ only in case, accents or spacing"
              value={mergeNames}
              onChange={(value) => choose({ mergeNames: value })}
            />
            <p class="muted small">
              {spellings
                .slice(0, SHOWN_NAMES)
                .map((alike) => alike.join(' = '))
                .join(' · ')}
            </p>
          </>
        )}
        {(mutualOnly || (found?.oneWayLinks ?? 0) > 0) && (
          <Tick label="Keep only mutual links" value={mutualOnly} onChange={(value) => choose({ mutualOnly: value })} />
        )}
        <Tick label="Replace names with made-up ones" value={isMadeUp} onChange={setMadeUp} />
      </div>
      <div class="dialog-foot row">
        <button type="button" class="primary" disabled={!job.value} onClick={accept}>
          Show this network
        </button>
      </div>
    </Dialog>
  );
}
