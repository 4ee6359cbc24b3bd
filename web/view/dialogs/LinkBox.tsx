import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { JobClient } from '../../jobs/bridge';
import type { LinkFields } from '../../slides/playable';
import { addressOf, runsLocally } from '../../state/links';
import { CopyField } from '../controls/CopyField';
import { useJob } from '../controls/hooks';
import { QrCode } from '../controls/QrCode';
import { Sentence } from '../controls/Sentence';
import { TaskStatus } from '../controls/TaskStatus';

export function LocalOnly(): JSX.Element {
  const [command, installed] = ['npm start -- --host', 'antidim serve --host'];
  return (
    <Sentence
      words={msg`This address works only on your own computer. For others, start again with <code>${command}</code> (if installed, <code>${installed}</code>) and open the address that it prints, or use a web host.`}
      tags={{ code: (content) => <code class="command">{content}</code> }}
    />
  );
}

/** For where a class may be looking. `LocalOnly` tells the teacher what to do. */
export function LocalLinkNote(): JSX.Element | null {
  return runsLocally ? <p class="muted small">{t`This address works only on this computer.`}</p> : null;
}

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
      <TaskStatus task={job.task} label={t`Making the link…`} />
      {link &&
        (embedded ? (
          <CopyField label={t`HTML`} action={t`Copy HTML`} text={iframeFor(link)} />
        ) : (
          <CopyField label={t`Link`} action={t`Copy link`} text={link} />
        ))}
      {link && runsLocally && (
        <p class="callout small">
          <LocalOnly />
        </p>
      )}
      {embedded && link?.startsWith('http:') && (
        <p class="callout error small" role="alert">
          {t`This address starts with http://, so browsers block it inside a course page that starts with https://. Put Antidim on a web host with https://, and make the code there.`}
        </p>
      )}
      {link && !embedded && <QrCode text={link} />}
      {fault && (
        <p class="callout error" role="alert">
          {fault} {saveFile && t`Send the file instead.`}
        </p>
      )}
      {saveFile && (
        <div class="row">
          <button type="button" class={fault ? 'primary' : ''} data-once onClick={saveFile}>
            {t`Save file`}
          </button>
          <span class="muted small">
            {fault
              ? t`To use the file, press Open and choose it.`
              : t`Everything is in the link itself: no server sees it.`}
          </span>
        </div>
      )}
    </div>
  );
}
