import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { translate } from '../../i18n/translate';
import { type DialogName, TABS } from '../../state/route';
import { usePage } from '../context';
import { lazy } from '../controls/lazy';
import { Menu } from '../controls/Menu';
import { PRODUCT_NAME } from '../product';
import { narrow } from '../theme';
import { TAB_NAMES } from './tab-names';

const CaptureActions = lazy((rest) => rest.CaptureActions, { quietly: true });

export function HeaderAction({ label, onClick }: { label: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="quiet" data-once onClick={onClick}>
      {label}
    </button>
  );
}

/** The header's right side, in a menu where there is no room. */
export function HeaderActions({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="actions">
      {narrow.value ? (
        <Menu label={t`More`} icon="more">
          {children}
        </Menu>
      ) : (
        children
      )}
    </div>
  );
}

export function Header(): JSX.Element {
  const { router } = usePage();
  const { tab } = router;
  const opener = (name: DialogName, label: string): JSX.Element => (
    <HeaderAction label={label} onClick={() => router.openDialog(name)} />
  );
  const showsNetwork = tab.value !== 'decks' && tab.value !== 'learn';
  // A phone has room for the four tabs that students need.
  const tabs = TABS.filter((id) => id !== 'decks' || !narrow.value);
  return (
    <header class="header">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <path fill-rule="evenodd" d="M16 1 31 16 16 31 1 16ZM11 16a5 5 0 1 0 10 0a5 5 0 1 0-10 0" />
        </svg>
        <span>{PRODUCT_NAME}</span>
      </h1>
      <nav class="tabs" aria-label={t`Sections`}>
        {tabs.map((id) => (
          <button
            key={id}
            type="button"
            aria-current={tab.value === id ? 'page' : undefined}
            onClick={() => router.goToTab(id)}
          >
            {translate(TAB_NAMES[id])}
          </button>
        ))}
      </nav>
      <HeaderActions>
        {opener('examples', t`Examples`)}
        {opener('open', t`Open`)}
        {showsNetwork && opener('share', t`Share`)}
        {showsNetwork && opener('export', t`Export`)}
        {showsNetwork && <CaptureActions />}
        {narrow.value && showsNetwork && opener('title', t`Change the title`)}
        {narrow.value && <HeaderAction label={t`Decks`} onClick={() => router.goToTab('decks')} />}
        {opener('help', t`Help`)}
      </HeaderActions>
    </header>
  );
}
