import type { ComponentChildren, JSX } from 'preact';
import { startAfresh } from '../../state/importing';
import { type DialogName, TABS, type Tab } from '../../state/page';
import { usePage } from '../context';
import { lazy } from '../controls/lazy';
import { Menu } from '../controls/Menu';
import { narrow } from '../theme';

const CaptureActions = lazy((rest) => rest.CaptureActions, { quietly: true });

export function HeaderAction({ label, onClick }: { label: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="quiet" onClick={onClick}>
      {label}
    </button>
  );
}

/** The header's right side, in a menu where there is no room. `rare` actions are always in the menu. */
export function HeaderActions({
  children,
  rare,
}: {
  children: ComponentChildren;
  rare?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="actions">
      {!narrow.value && children}
      {(narrow.value || rare) && (
        <Menu label="More" icon="more">
          {narrow.value && children}
          {rare}
        </Menu>
      )}
    </div>
  );
}

export function Header(): JSX.Element {
  const page = usePage();
  const { tab, dialog } = page;
  const opener = (name: DialogName, label: string): JSX.Element => (
    <HeaderAction label={label} onClick={() => (dialog.value = name)} />
  );
  const showsNetwork = tab.value !== 'decks';
  // A phone has room for the four tabs that students need.
  const tabs = Object.entries(TABS).filter(([id]) => id !== 'decks' || !narrow.value);
  const rare = (
    <>
      <HeaderAction label="New" onClick={() => startAfresh(page)} />
      {showsNetwork && opener('export', 'Export')}
      {showsNetwork && opener('title', 'Change the title')}
      {narrow.value && <HeaderAction label="Decks" onClick={() => page.goTo('decks')} />}
    </>
  );
  return (
    <header class="header">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <path fill-rule="evenodd" d="M16 1 31 16 16 31 1 16ZM11 16a5 5 0 1 0 10 0a5 5 0 1 0-10 0" />
        </svg>
        <span>Antidim</span>
      </h1>
      <nav class="tabs" aria-label="Sections">
        {tabs.map(([id, label]) => (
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
      <HeaderActions rare={rare}>
        {opener('examples', 'Examples')}
        {opener('open', 'Open')}
        {showsNetwork && opener('share', 'Share')}
        {showsNetwork && <CaptureActions />}
      </HeaderActions>
    </header>
  );
}
