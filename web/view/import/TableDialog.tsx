import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { laidOut } from '../../examples/laid-out';
import { looseName } from '../../formats/network/tidy';
import type { TableChoices } from '../../formats/read';
import type { ReadRequest } from '../../formats/review';
import type { Preview, Sheets } from '../../formats/table/roles';
import { semicolonList } from '../../formats/text/phrases';
import { translate } from '../../i18n/translate';
import type { JobClient } from '../../jobs/bridge';
import { MADE_UP_TITLE, withMadeUpNames } from '../../model/made-up-names';
import { requireTwoNodes } from '../../model/network';
import { dontSaveAction, type OpenTable, showDoc } from '../../state/importing';
import { leaveRealNames } from '../../state/real-names';
import { usePage } from '../context';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { TaskStatus } from '../controls/TaskStatus';
import { Thumbnail } from '../export/Thumbnail';
import { Doubts } from './Doubts';
import { EncodingSelect } from './EncodingSelect';
import { type Corrections, NameCorrections } from './NameCorrections';
import { RoleTable } from './RoleTable';

const SHOWN_NAMES = 12;

const sheetChoices = ({ names }: Sheets): Record<string, string> =>
  Object.fromEntries(Object.entries(names).map(([number, name]) => [number, t`Sheet: ${name}`]));

async function preview(ask: JobClient, request: ReadRequest, title: string, isMadeUp: boolean) {
  const reading = await ask('read', request);
  if ('refusal' in reading) return { grid: reading.table, refusal: translate(reading.refusal) };
  const { network, table, doubts, notes, encoding } = reading;
  requireTwoNodes(network);
  const doc = await (isMadeUp
    ? laidOut(ask, translate(MADE_UP_TITLE), withMadeUpNames(network))
    : laidOut(ask, title, network));
  return {
    grid: table,
    tidying: table,
    doc,
    realNames: network.names,
    doubts,
    encoding,
    skipped: notes.filter(({ kind }) => kind === 'skipped'),
  };
}

/** Shows a table beside the network that it gives, and lets the user say which column is what. */
export function TableDialog({ table }: { table: OpenTable }): JSX.Element {
  const page = usePage();
  const { input, format, title } = table;
  const [chosenShape, setShape] = useState<Preview['shape']>();
  const [choices, setChoices] = useState<TableChoices>(table.choices ?? {});
  const [corrections, setCorrections] = useState<Corrections>(new Map());
  const [encoding, setEncoding] = useState(table.encoding);
  const [isMadeUp, setMadeUp] = useState(false);
  const { sheets } = table.grid;
  const { sheet = sheets?.shown, mergeNames = false, mutualOnly = false } = choices;
  const meant = new Map([...corrections].map(([name, other]) => [looseName(name), other]));
  const request =
    chosenShape && chosenShape !== 'columns'
      ? { input, encoding, format: chosenShape, choices: { sheet, mergeNames, mutualOnly, meant } }
      : { input, encoding, format, choices: { ...choices, meant } };
  const job = useJob(
    (ask) => preview(ask, request, title, isMadeUp),
    [chosenShape, choices, corrections, encoding, isMadeUp],
    'files',
  );
  const { grid = table.grid, doc, doubts = [], tidying, realNames = [], skipped = [], refusal } = job.latest ?? {};
  const fault = job.task.error.value ?? refusal;
  // If the chosen sheet cannot be read, `grid` still holds the rows of another sheet.
  const hasRows = grid.sheets?.shown === sheet;
  const shape = chosenShape ?? grid.shape;
  const guessedShape = useRef(shape);
  if (!chosenShape) guessedShape.current = shape;
  const { roles = grid.roles, hasHeader = grid.hasHeader } = choices;
  const { names = [], edges = [] } = doc?.network ?? {};
  const [people, links] = [names.length, edges.length];
  const shapes = { columns: t`Columns with roles`, matrix: t`A matrix`, adjacency: t`Lists of neighbours` };
  const firstNames = `${names.slice(0, SHOWN_NAMES).join(' · ')}${people > SHOWN_NAMES ? ' …' : ''}`;
  const spellings = tidying?.spellings ?? [];
  const choose = (change: TableChoices) => setChoices({ ...choices, ...change });
  const close = () => (page.own.table.value = null);
  function chooseSheet(number: string): void {
    setShape(undefined);
    setChoices({ sheet: Number(number) });
    setCorrections(new Map());
  }
  function chooseEncoding(chosen: string | undefined): void {
    setEncoding(chosen);
    setCorrections(new Map());
  }
  function chooseShape(chosen: Preview['shape']): void {
    setShape(chosen);
    // Without roles, the table would be guessed to be what it was before.
    if (chosen === 'columns' && guessedShape.current !== chosen) choose({ roles, hasHeader });
  }
  function accept(): void {
    if (!job.value?.doc) return;
    showDoc(page, job.value.doc, table.replaces);
    page.notices.inform(
      t`Read ${plural(people, { one: '# person', other: '# people' })} and ${plural(links, { one: '# link', other: '# links' })}. The network is saved in this browser.`,
      [dontSaveAction(page)],
    );
    if (isMadeUp) leaveRealNames(page, job.value.realNames);
  }
  return (
    <Dialog title={t`Check this table`} wide onClose={close}>
      {!fault && <Doubts doubts={doubts} />}
      <div class="table-check">
        <div class="stack tight">
          <div class="row">
            {sheets && Object.keys(sheets.names).length > 1 && (
              <Select label={t`Sheet`} choices={sheetChoices(sheets)} value={String(sheet)} onChange={chooseSheet} />
            )}
            {hasRows && <Select label={t`Read the table as`} choices={shapes} value={shape} onChange={chooseShape} />}
            {hasRows && shape === 'columns' && (
              <Checkbox
                label={t`The first row is headings`}
                value={hasHeader}
                onChange={(value) => choose({ roles, hasHeader: value })}
              />
            )}
            <EncodingSelect request={request} used={job.latest?.encoding} onChange={chooseEncoding} />
          </div>
          {hasRows && (
            <RoleTable
              key={sheet}
              rows={grid.rows}
              hasHeader={hasHeader}
              roles={shape === 'columns' ? roles : undefined}
              onChange={(chosen) => choose({ roles: chosen, hasHeader })}
            />
          )}
        </div>
        <div class="stack tight" aria-live="polite">
          {fault ? (
            <p class="callout error">{fault}</p>
          ) : (
            doc && (
              <>
                <Thumbnail doc={doc} />
                <p class="small">
                  <Sentence
                    words={msg`<b>${plural(people, { one: '# person', other: '# people' })} and ${plural(links, { one: '# link', other: '# links' })}:</b> ${firstNames}`}
                  />
                </p>
                {skipped.length > 0 && !isMadeUp && (
                  <p class="muted small">{t`Note: ${{ notes: semicolonList(skipped) }}.`}</p>
                )}
              </>
            )
          )}
          <TaskStatus task={job.task} label={t`Reading…`} />
        </div>
      </div>
      <div class="stack tight">
        {tidying && (
          <NameCorrections
            key={`${sheet} ${encoding}`}
            findings={tidying}
            names={realNames}
            corrections={corrections}
            onChange={setCorrections}
          />
        )}
        <Checkbox label={t`Replace names with made-up ones`} value={isMadeUp} onChange={setMadeUp} />
        {spellings.length > 0 && (
          <>
            <Checkbox
              label={t`Merge names that differ only in case, accents or spacing`}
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
        {(mutualOnly || (tidying?.oneWayLinks ?? 0) > 0) && (
          <Checkbox
            label={t`Keep only mutual links`}
            value={mutualOnly}
            onChange={(value) => choose({ mutualOnly: value })}
          />
        )}
      </div>
      <div class="dialog-foot row">
        <button type="button" class="primary" disabled={!job.value?.doc} onClick={accept}>
          {t`Show this network`}
        </button>
      </div>
    </Dialog>
  );
}
