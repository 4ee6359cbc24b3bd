import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { people } from '../../model/words';
import { download } from '../../state/files';
import { showDoc } from '../../state/importing';
import { type Entry, readEntry, savedWhen } from '../../state/shelf';
import { usePage } from '../context';
import { RemoveButton } from '../controls/RemoveButton';

function Row({ entry }: { entry: Entry }): JSX.Element {
  const page = usePage();
  const read = useMemo(() => readEntry(entry), [entry.text]);
  const title = 'doc' in read ? read.doc.title : 'Unreadable network';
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
          {'doc' in read
            ? `${people(read.doc.network.names.length)} · ${savedWhen(entry)}`
            : `${read.fault} Click to download it.`}
        </span>
      </button>
      <RemoveButton what={title} onRemove={() => page.shelf.forget(entry.id)} />
    </li>
  );
}

export function StoredNetworks(): JSX.Element | null {
  const { shelf } = usePage();
  const entries = useMemo(() => shelf.entriesIfAny(), [shelf.changes.value]);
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
