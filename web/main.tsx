import { render } from 'preact';
import { followEdits } from './state/measuring';
import { App } from './view/shell/App';
import { listenToPage } from './view/shell/page-input';
import './view/styles/index.css';

followEdits();
listenToPage();
render(<App />, document.getElementById('app') ?? document.body);
