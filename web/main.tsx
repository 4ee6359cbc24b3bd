import { render } from 'preact';
import { activate, localeFor } from './i18n/locale';
import { Bridge } from './jobs/bridge';
import { followHistory } from './state/browser-history';
import { followLinks, runsFromDisk } from './state/links';
import { Page } from './state/page';
import type { KeyValueStore } from './storage/key-value-store';
import { TabState } from './storage/tab-state';
import { guardDoublePresses } from './view/controls/double-press';
import { keepFocusInPage } from './view/controls/focus';
import { App } from './view/shell/App';
import { StorageGate } from './view/shell/StorageGate';
import './view/styles/index.css';

function saveBeforeLeaving({ autosave, store }: Page): void {
  addEventListener('pagehide', () => autosave.flush());
  addEventListener('blur', () => autosave.flush());
  addEventListener('beforeunload', (event) => {
    autosave.flush();
    if (store.isAtRisk) event.preventDefault();
  });
  document.addEventListener('visibilitychange', () => {
    autosave.flush();
    // Room may have been made elsewhere.
    void store.retry();
  });
}

function start(root: HTMLElement, store: KeyValueStore): void {
  const workers = {
    quick: new Bridge(),
    slow: new Bridge(),
    side: new Bridge(),
    lab: new Bridge(),
    files: new Bridge(),
  };
  const page = new Page(workers, store, new TabState(() => sessionStorage));
  followHistory(page.router);
  // In a course page, the visitor's own network is neither shown nor changed.
  if (!page.router.route.peek().embedded) {
    page.autosave.start();
    page.own.planting.rememberIn(page.tabState);
  }
  saveBeforeLeaving(page);
  followLinks(page);

  const show = (Root: typeof App): void => render(<Root page={page} />, root);
  show(App);
  // Under `npm run dev`, a changed component is shown at once, on the same page state.
  import.meta.hot?.accept('./view/shell/App', (changed) => changed && show(changed.App));
}

// In a browser that is too old, index.html has put a message in its place.
const app = document.getElementById('app');
if (app) {
  activate(localeFor(navigator.language));
  guardDoublePresses();
  keepFocusInPage(app);
  render(<StorageGate onReady={(store) => start(app, store)} />, app);
}

// The one-file page needs no help offline. Where a browser refuses, the page still works online.
if (import.meta.env.PROD && !runsFromDisk && document.querySelector('script[src]') && 'serviceWorker' in navigator) {
  navigator.serviceWorker.register('./service-worker.js').catch(() => undefined);
}
