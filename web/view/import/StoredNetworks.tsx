import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatTime } from '../../i18n/numbers';
import { messageOf } from '../../model/errors';
import { readSaved, summaryOf } from '../../model/saved';
import { download } from '../../state/files';
import { showDoc } from '../../state/importing';
import { removeEverything } from '../../state/remove-everything';
import type { Entry } from '../../storage/repository';
import { usePage } from '../context';
import { RemoveButton } from '../controls/RemoveButton';
import { NoticeBar } from '../shell/NoticeBar';

function Row({ entry }: { entry: Entry }): JSX.Element {
  const page = usePage();
  const { autosave, notices, router } = page;
  const summary = useMemo(() => summaryOf(entry.text), [entry.text]);
  const title = summary?.title ?? t`Unreadable network`;
  function open(): void {
    try {
      showDoc(page, readSaved(entry.text).doc);
      autosave.adopt(entry);
    } catch (error) {
      const reason = messageOf(error);
      router.closeDialog();
      notices.complain(t`This network could not be opened. It has not been changed. ${reason}`, [
        { label: t`Download it`, run: () => download('recovered.antidim.json', entry.text) },
      ]);
    }
  }
  const people = summary?.people;
  const facts = [
    people !== undefined && t`${plural(people, { one: '# person', other: '# people' })}`,
    entry.savedAt > 0 && formatTime(entry.savedAt),
  ];
  return (
    <li>
      <button type="button" class="quiet entry" onClick={open}>
        <b>{title}</b>
        <span class="muted small">{facts.filter(Boolean).join(' · ')}</span>
      </button>
      <RemoveButton
        compact
        label={t`Remove ${title}`}
        question={() => t`Remove this network from the browser? A deck that uses it keeps its own copy.`}
        onRemove={() => notices.reportRemoval(t`“${title}” was removed.`, autosave.networks.remove(entry.id))}
      />
    </li>
  );
}

export function StoredNetworks(): JSX.Element {
  const page = usePage();
  const { autosave } = page;
  const entries = autosave.networks.entries.value;
  return (
    <section class="stack tight">
      <h3>{t`Saved in this browser`}</h3>
      <p class="muted small">
        {t`A network that you open is saved here until you remove it. Anybody who uses this browser can see it.`}{' '}
        {autosave.status.value === 'removed' && (
          <button type="button" class="link" onClick={() => autosave.saveAgain()}>
            {t`Save the network on screen again`}
          </button>
        )}
      </p>
      <NoticeBar inDialog />
      {entries.length > 0 && (
        <ul class="entries stored">
          {entries.map((entry) => (
            <Row key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      <div class="row">
        <RemoveButton
          label={t`Remove everything`}
          question={() =>
            t`Remove all your networks, decks, assignments, hand-ins, grades, homework answers and lesson progress from this browser?`
          }
          onRemove={() => removeEverything(page)}
        />
      </div>
    </section>
  );
}
