import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { encode } from 'uqr';
import type { Saved } from '../../model/document';
import { saveFile } from '../../state/files';
import { linkTo, runsLocally } from '../../state/links';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { TaskStatus } from '../controls/TaskStatus';

/** A denser code cannot be read from a projector. */
const LONGEST_IN_QR = 1700;

function QrCode({ text }: { text: string }): JSX.Element {
  const { size, data } = encode(text, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      class="qr"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} />
    </svg>
  );
}

export function LinkBox({ link }: { link: string }): JSX.Element {
  const [outcome, setOutcome] = useState({ link, words: '' });
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome({ link, words: 'Copied.' });
    } catch {
      setOutcome({ link, words: 'The browser did not allow copying. Select the link and copy it yourself.' });
    }
  }
  return (
    <div class="stack tight">
      <div class="link-row">
        <input readonly aria-label="Link" value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
        <button type="button" class="primary" onClick={copy}>
          Copy link
        </button>
      </div>
      <p class="small" aria-live="polite">
        {outcome.link === link && outcome.words}
      </p>
      {runsLocally && (
        <p class="callout small">
          This page is served by your own computer, so the link works only here. For others, put the page on a web host.
        </p>
      )}
      {link.length <= LONGEST_IN_QR ? (
        <QrCode text={link} />
      ) : (
        <p class="muted">This link is too long for a QR code.</p>
      )}
    </div>
  );
}

/** A link that holds the document, or the reason why there is none; and the file in either case. */
export function DocumentLink({ saved }: { saved: Saved }): JSX.Element {
  const { tab } = usePage();
  const job = useJob((ask) => linkTo(saved, tab.peek(), ask), [saved.doc, JSON.stringify(saved.exercise)], 'files');
  const fault = job.task.error.value;
  return (
    <>
      <TaskStatus task={job.task} label="Making the link…" />
      {job.value && <LinkBox link={job.value} />}
      {fault && (
        <p class="callout error" role="alert">
          {fault} Send the file instead.
        </p>
      )}
      <div class="row">
        <button type="button" class={fault ? 'primary' : ''} onClick={() => saveFile(saved)}>
          Save file
        </button>
        <span class="muted small">
          {fault ? 'It opens with Open.' : 'The network is in the link itself: no server sees it.'}
        </span>
      </div>
    </>
  );
}
