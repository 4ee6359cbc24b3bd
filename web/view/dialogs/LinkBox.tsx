import type { JSX } from 'preact';
import type { JobClient } from '../../jobs/bridge';
import type { LinkFields } from '../../slides/playable';
import { addressOf, runsLocally } from '../../state/links';
import { CopyField } from '../controls/CopyField';
import { useJob } from '../controls/hooks';
import { QrCode } from '../controls/QrCode';
import { TaskStatus } from '../controls/TaskStatus';

export const LOCAL_ONLY = (
  <>
    This address works on your own computer alone. For others, start again with{' '}
    <code class="command">npm start -- --host</code> (if installed, <code class="command">antidim serve --host</code>)
    and open the address that it prints, or use a web host.
  </>
);

interface Props {
  readonly make: (ask: JobClient) => Promise<LinkFields>;
  /** The link is made again when an entry changes. */
  readonly question: readonly unknown[];
  /** Saves the file that stands in for the link. */
  readonly saveFile?: (() => void) | undefined;
  /** Gives the link as an iframe for a course page. */
  readonly embedded?: boolean;
}

const iframeFor = (link: string): string =>
  `<iframe src="${link.replaceAll('&', '&amp;')}" title="Antidim" width="100%" height="560" style="border:1px solid #ccc"></iframe>`;

/** A link with its QR code, or the reason why there is none; and the file in either case. */
export function LinkBox({ make, question, saveFile, embedded }: Props): JSX.Element {
  const job = useJob(
    async (ask) => addressOf({ ...(await make(ask)), ...(embedded && { embed: '1' }) }),
    [...question, embedded],
    'files',
  );
  const [link, fault] = [job.value, job.task.error.value];
  return (
    <div class="stack tight">
      <TaskStatus task={job.task} label="Making the link…" />
      {link &&
        (embedded ? (
          <CopyField label="HTML" what="HTML" text={iframeFor(link)} />
        ) : (
          <CopyField label="Link" what="link" text={link} />
        ))}
      {link && runsLocally && <p class="callout small">{LOCAL_ONLY}</p>}
      {link && !embedded && <QrCode text={link} />}
      {fault && (
        <p class="callout error" role="alert">
          {fault} {saveFile && 'Send the file instead.'}
        </p>
      )}
      {saveFile && (
        <div class="row">
          <button type="button" class={fault ? 'primary' : ''} onClick={saveFile}>
            Save file
          </button>
          <span class="muted small">
            {fault ? 'It opens with Open.' : 'Everything is in the link itself: no server sees it.'}
          </span>
        </div>
      )}
    </div>
  );
}
