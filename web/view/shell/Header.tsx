import type { ComponentChildren, JSX } from 'preact';
import { startAfresh } from '../../state/importing';
import { type DialogName, TABS, type Tab } from '../../state/page';
import { usePage } from '../context';
import { Menu } from '../controls/Menu';
import { narrow } from '../theme';

const DIALOGS = { examples: 'Examples', open: 'Open', share: 'Share', export: 'Export' } as const;

export function HeaderAction({ label, onClick }: { label: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="quiet" onClick={onClick}>
      {label}
    </button>
  );
}

/** The header's right side: `children` and Present, in a menu where there is no room. */
export function HeaderActions({ children }: { children: ComponentChildren }): JSX.Element {
  const { presenting } = usePage();
  const all = (
    <>
      {children}
      <HeaderAction
        label={presenting.value ? 'End' : 'Present'}
        onClick={() => (presenting.value = !presenting.value)}
      />
    </>
  );
  return (
    <div class="actions">
      {narrow.value ? (
        <Menu label="More" icon="more">
          {all}
        </Menu>
      ) : (
        all
      )}
    </div>
  );
}

export function Header(): JSX.Element {
  const page = usePage();
  const { tab, dialog, presenting } = page;
  const opener = (name: DialogName, label: string): JSX.Element => (
    <HeaderAction key={name} label={label} onClick={() => (dialog.value = name)} />
  );
  const offered = presenting.value
    ? (['examples', 'share'] as const)
    : (['examples', 'open', 'share', 'export'] as const);
  return (
    <header class="header">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <path fill-rule="evenodd" d="M16 1 31 16 16 31 1 16ZM11 16a5 5 0 1 0 10 0a5 5 0 1 0-10 0" />
        </svg>
        <span>Antidim</span>
      </h1>
      <nav class="tabs" aria-label="Sections">
        {Object.entries(TABS).map(([id, label]) => (
          <button
            key={id}
            type="button"
            aria-current={tab.value === id ? 'page' : undefined}
            onClick={() => page.goTo(id as Tab)}
          >
            {label}
          </button>
        ))}
      </nav>
      <HeaderActions>
        {!presenting.value && <HeaderAction label="New" onClick={() => startAfresh(page)} />}
        {offered.map((name) => opener(name, DIALOGS[name]))}
        {narrow.value && opener('title', 'Change the title')}
      </HeaderActions>
    </header>
  );
}
