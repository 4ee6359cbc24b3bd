import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { plainLooks } from '../../drawing/scene';
import { FORMAT_LABELS } from '../../formats/format-names';
import type { Reading } from '../../formats/read';
import type { ReadRequest } from '../../formats/review';
import { translate } from '../../i18n/translate';
import type { Network } from '../../model/network';
import { Select } from '../controls/Choices';
import type { Job } from '../controls/hooks';
import { TaskStatus } from '../controls/TaskStatus';
import { StillScene } from '../decks/Still';
import { palette } from '../theme';
import { Doubts } from './Doubts';
import { EncodingSelect } from './EncodingSelect';
import type { Previewed } from './use-reading';

const MOST_LISTED = { people: 40, friends: 12 };

/** Every name is in a box of its own, so that two names read as one, or one read as two, can be seen. */
function Name({ name }: { name: string | undefined }): JSX.Element {
  return <bdi class="read-name">{name}</bdi>;
}

function More({ count }: { count: number }): JSX.Element | null {
  return count > 0 ? <span class="muted">{t`and ${plural(count, { one: '# more', other: '# more' })}`}</span> : null;
}

function PeopleAndLinks({ network: { names, edges } }: { network: Network }): JSX.Element {
  const friends = names.slice(0, MOST_LISTED.people).map((): number[] => []);
  for (const [first, second] of edges) {
    friends[first]?.push(second);
    friends[second]?.push(first);
  }
  return (
    <section class="read-list scrolls" aria-label={t`People and links`} tabindex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{t`Person`}</th>
            <th scope="col">{t`Is linked to`}</th>
          </tr>
        </thead>
        <tbody>
          {friends.map((linked, node) => (
            <tr key={node}>
              <th scope="row">
                <Name name={names[node]} />
              </th>
              <td>
                {linked.length === 0 && <span class="muted">{t`nobody`}</span>}
                {linked.slice(0, MOST_LISTED.friends).map((other) => (
                  <Name key={other} name={names[other]} />
                ))}
                <More count={linked.length - MOST_LISTED.friends} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <More count={names.length - friends.length} />
    </section>
  );
}

function Result({ reading, doc }: Previewed & { reading: Reading }): JSX.Element {
  const { network, doubts, summary } = reading;
  const [people, links] = [network.names.length, network.edges.length];
  return (
    <>
      <Doubts doubts={doubts} />
      <p role="status">
        <b>{t`${plural(people, { one: '# person', other: '# people' })} and ${plural(links, { one: '# link', other: '# links' })}.`}</b>{' '}
        <span class="muted small">{t`Read as: ${summary}.`}</span>
      </p>
      <div class="read-result">
        {doc?.positions && (
          <StillScene
            scene={{ network, positions: doc.positions, looks: plainLooks(people, []) }}
            colours={palette.value}
            width={340}
            height={200}
          />
        )}
        <PeopleAndLinks network={network} />
      </div>
    </>
  );
}

interface Props {
  readonly job: Job<Previewed>;
  readonly request: ReadRequest;
  /** Asks for another reading of the same input. */
  readonly onChange: (request: ReadRequest) => void;
  readonly onCheckTable: () => void;
}

/** What an input was read as, the doubts about that, and the other ways to read it. */
export function ReadingPreview({ job, request, onChange, onCheckTable }: Props): JSX.Element {
  const fault = job.task.error.value;
  // While the user types, the last preview stays, so that the dialog does not jump.
  const { reading, doc } = (fault ? undefined : job.latest) ?? {};
  const read = reading && !('refusal' in reading) ? reading : undefined;
  const { input, encoding } = request;
  const formats = {
    '': t`Automatic format`,
    ...Object.fromEntries(Object.entries(FORMAT_LABELS).map(([format, label]) => [format, t`${label} (${format})`])),
  };
  return (
    <div class="stack tight reading" aria-busy={!job.value && !fault}>
      <EncodingSelect
        request={request}
        used={read?.encoding}
        onChange={(chosen) => onChange({ ...request, encoding: chosen })}
      />
      {(fault || (reading && 'refusal' in reading)) && (
        <p class="callout error" role="alert">
          {reading && 'refusal' in reading ? translate(reading.refusal) : fault}
        </p>
      )}
      {read && <Result reading={read} doc={doc} />}
      {!reading && <TaskStatus task={job.task} label={t`Reading…`} />}
      <div class="row">
        {read?.alternatives.map(({ label, request: other }) => (
          <button key={translate(label)} type="button" class="wraps" onClick={() => onChange({ ...request, ...other })}>
            {t`Read as: ${{ reading: label }}`}
          </button>
        ))}
        {reading?.table && (
          <button type="button" onClick={onCheckTable}>
            {t`Check the table…`}
          </button>
        )}
        <Select<string>
          label={t`Format`}
          choices={formats}
          value={request.format ?? ''}
          onChange={(format) => onChange({ input, encoding, format: format || undefined })}
        />
      </div>
    </div>
  );
}
