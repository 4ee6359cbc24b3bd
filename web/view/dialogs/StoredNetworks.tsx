import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { people } from '../../i18n/legacy';
import { download } from '../../state/files';
import { showDoc } from '../../state/importing';
import { type Entry, readEntry, removeEverything, savedWhen } from '../../storage/shelf';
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

export function StoredNetworks(): JSX.Element {
  const { shelf, stores, autosave } = usePage();
  const entries = useMemo(() => shelf.entries(), [shelf.changes.value]);
  // Starting again also empties the page's memory, from which an edit would store things anew.
  const startEmpty = (): Promise<void> => removeEverything(stores).then(() => location.reload());
  return (
    <section class="stack tight">
      <h3>Kept in this browser</h3>
      <p class="muted small">
        A network that you open is kept here, where anybody who uses this browser can see it, until you remove it. A
        deck keeps its own copy.{' '}
        {autosave.standing.value === 'removed' && (
          <button type="button" class="link" onClick={() => autosave.keepAgain()}>
            Keep the one on screen again
          </button>
        )}
      </p>
      {entries.length > 0 && (
        <ul class="entries stored">
          {entries.map((entry) => (
            <Row key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      <div class="row">
        <RemoveButton what="everything" label="Remove everything" onRemove={startEmpty} />
        <span class="muted small">Networks, decks, hand-ins, homework and lesson progress.</span>
      </div>
    </section>
  );
}
