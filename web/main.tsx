import { render } from 'preact';
import { Bridge } from './engine/bridge';
import { BROWSER_STORES } from './state/browser-stores';
import { followLinks, isEmbedded, runsFromDisk } from './state/links';
import { Page } from './state/page';
import { App } from './view/shell/App';
import './view/styles/index.css';

const page = new Page(
  { quick: new Bridge(), slow: new Bridge(), side: new Bridge(), files: new Bridge() },
  BROWSER_STORES,
);
// In a course page, the visitor's own work is neither shown nor touched.
if (!isEmbedded) page.autosave.start();
addEventListener('pagehide', () => page.autosave.flush());
document.addEventListener('visibilitychange', () => page.autosave.flush());
followLinks(page);

function show(Root: typeof App): void {
  render(<Root page={page} />, document.getElementById('app') ?? document.body);
}
show(App);
// Under `npm run dev`, a changed component is shown at once, on the same page state.
import.meta.hot?.accept('./view/shell/App', (changed) => changed && show(changed.App));

// The one-file page needs no help offline. Where a browser refuses, the page still works online.
if (import.meta.env.PROD && !runsFromDisk && document.querySelector('script[src]') && 'serviceWorker' in navigator) {
  navigator.serviceWorker.register('./service-worker.js').catch(() => undefined);
}
