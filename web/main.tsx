import { render } from 'preact';
import { startAutosave } from './state/autosave';
import { followLinks, runsFromDisk } from './state/links';
import { followEdits } from './state/measuring';
import { dropStaleSearches } from './state/solving';
import { App } from './view/shell/App';
import { listenToKeys } from './view/shell/page-keys';
import { acceptPasteAndDrop } from './view/shell/paste-and-drop';
import { followPresenting } from './view/shell/presenting';
import './view/styles/index.css';

startAutosave();
followEdits();
dropStaleSearches();
followLinks();
followPresenting();
listenToKeys();
acceptPasteAndDrop();
render(<App />, document.getElementById('app') ?? document.body);

// The one-file page needs no help offline. Where a browser refuses, the page still works online.
if (!runsFromDisk && document.querySelector('script[src]') && 'serviceWorker' in navigator) {
  navigator.serviceWorker.register('./service-worker.js').catch(() => undefined);
}
