import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { people } from '../../model/words';
import { adopt } from '../../state/autosave';
import { download } from '../../state/files';
import { showDoc } from '../../state/importing';
import { type Entry, forget, readEntry, storageChanges, storedEntries } from '../../state/storage';
import { IconButton } from '../controls/Icon';

function entriesIfAny(): Entry[] {
  try {
    return storedEntries();
  } catch {
    // The autosave has reported that storage is blocked.
    return [];
  }
}

function Row({ entry }: { entry: Entry }): JSX.Element {
  const read = useMemo(() => readEntry(entry), [entry.text]);
  const [doubting, setDoubting] = useState(false);
  const title = 'doc' in read ? read.doc.title : 'Unreadable network';
  const time = entry.savedAt
    ? new Date(entry.savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })
    : '';
  function open(): void {
    if ('fault' in read) {
      download('recovered.antidim.json', entry.text);
      return;
    }
    showDoc(read.doc);
    void adopt(entry);
  }
  return (
    <li>
      <button type="button" class="quiet entry" onClick={open}>
        <b>{title}</b>
        <span class="muted small">
          {'doc' in read ? `${people(read.doc.network.names.length)} · ${time}` : `${read.fault} Click to download it.`}
        </span>
      </button>
      {doubting ? (
        <button
          type="button"
          class="danger"
          ref={(button) => button?.focus()}
          onClick={() => forget(entry.id)}
          onBlur={() => setDoubting(false)}
        >
          Remove for good
        </button>
      ) : (
        <IconButton icon="close" label={`Remove ${title}`} onClick={() => setDoubting(true)} />
      )}
    </li>
  );
}

export function StoredNetworks(): JSX.Element | null {
  const entries = useMemo(entriesIfAny, [storageChanges.value]);
  if (entries.length === 0) return null;
  return (
    <section class="stack tight">
      <h3>Kept in this browser</h3>
      <ul class="entries stored">
        {entries.map((entry) => (
          <Row key={entry.id} entry={entry} />
        ))}
      </ul>
    </section>
  );
}
