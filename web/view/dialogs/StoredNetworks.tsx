import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { people } from '../../model/words';
import { download } from '../../state/files';
import { showDoc } from '../../state/importing';
import { type Entry, readEntry, type Shelf } from '../../state/shelf';
import { usePage } from '../context';
import { IconButton } from '../controls/Icon';

function entriesIfAny(shelf: Shelf): Entry[] {
  try {
    return shelf.entries();
  } catch {
    // The autosave has reported that storage is blocked.
    return [];
  }
}

function Row({ entry }: { entry: Entry }): JSX.Element {
  const page = usePage();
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
    showDoc(page, read.doc);
    void page.autosave.adopt(entry);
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
          onClick={() => page.shelf.forget(entry.id)}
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
  const { shelf } = usePage();
  const entries = useMemo(() => entriesIfAny(shelf), [shelf.changes.value]);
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
