import type { JSX } from 'preact';
import { startAfresh } from '../../state/importing';
import { TABS, type Tab } from '../../state/page';
import { usePage } from '../context';

const DIALOGS = [
  ['examples', 'Examples'],
  ['open', 'Open'],
  ['share', 'Share'],
  ['export', 'Export'],
] as const;

function Action({ label, onClick }: { label: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="quiet" onClick={onClick}>
      {label}
    </button>
  );
}

export function Header(): JSX.Element {
  const page = usePage();
  const { tab, dialog, presenting } = page;
  return (
    <header class="header">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <path fill-rule="evenodd" d="M16 1 31 16 16 31 1 16ZM11 16a5 5 0 1 0 10 0a5 5 0 1 0-10 0" />
        </svg>
        Antidim
      </h1>
      <nav class="tabs" aria-label="Sections">
        {Object.entries(TABS).map(([id, label]) => (
          <button
            key={id}
            type="button"
            aria-current={tab.value === id ? 'page' : undefined}
            onClick={() => (tab.value = id as Tab)}
          >
            {label}
          </button>
        ))}
      </nav>
      <div class="actions">
        {!presenting.value && <Action label="New" onClick={() => startAfresh(page)} />}
        {DIALOGS.filter(([name]) => name === 'examples' || !presenting.value).map(([name, label]) => (
          <Action key={name} label={label} onClick={() => (dialog.value = name)} />
        ))}
        <Action
          key="present"
          label={presenting.value ? 'End' : 'Present'}
          onClick={() => (presenting.value = !presenting.value)}
        />
      </div>
    </header>
  );
}
