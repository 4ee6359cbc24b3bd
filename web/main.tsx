import { render } from 'preact';
import { activate, localeFor } from './i18n/locale';
import { Bridge } from './jobs/bridge';
import { findBookmark } from './state/bookmark';
import { followLinks, isEmbedded, runsFromDisk } from './state/links';
import { Page } from './state/page';
import { browserStores } from './storage/browser-stores';
import { App } from './view/shell/App';
import './view/styles/index.css';

async function start(root: HTMLElement): Promise<void> {
  activate(localeFor(navigator.language));
  const workers = { quick: new Bridge(), slow: new Bridge(), side: new Bridge(), files: new Bridge() };
  const page = new Page(workers, await browserStores());
  const { autosave, stores } = page;
  // In a course page, the visitor's own work is neither shown nor touched.
  if (!isEmbedded) autosave.start();
  addEventListener('pagehide', () => autosave.flush());
  addEventListener('beforeunload', (event) => {
    autosave.flush();
    if (stores.vault.isAtRisk) event.preventDefault();
  });
  document.addEventListener('visibilitychange', () => {
    autosave.flush();
    // Room may have been made elsewhere.
    void stores.vault.retry();
  });
  if (!isEmbedded) page.interrupted.value = findBookmark(stores, location.hash);
  followLinks(page);

  const show = (Root: typeof App): void => render(<Root page={page} />, root);
  show(App);
  // Under `npm run dev`, a changed component is shown at once, on the same page state.
  import.meta.hot?.accept('./view/shell/App', (changed) => changed && show(changed.App));
}

// In a browser that is too old, index.html has put a message in its place.
const app = document.getElementById('app');
if (app) void start(app);

// The one-file page needs no help offline. Where a browser refuses, the page still works online.
if (import.meta.env.PROD && !runsFromDisk && document.querySelector('script[src]') && 'serviceWorker' in navigator) {
  navigator.serviceWorker.register('./service-worker.js').catch(() => undefined);
}
