import type { JSX } from 'preact';
import { dialog, TABS, tab } from '../../state/screen';
import { ExplorePanel } from '../explore/ExplorePanel';
import { SolvePanel } from '../solve/SolvePanel';
import { Header } from './Header';
import { OpenDialog } from './OpenDialog';
import { Stage } from './Stage';

const PANELS = { explore: ExplorePanel, solve: SolvePanel };
const DIALOGS = { open: OpenDialog };

export function App(): JSX.Element {
  const Panel = PANELS[tab.value];
  const OpenedDialog = dialog.value && DIALOGS[dialog.value];
  return (
    <>
      <Header />
      <main>
        <Stage />
        <section key={tab.value} class="panel stack" aria-label={TABS[tab.value]}>
          <Panel />
        </section>
      </main>
      {OpenedDialog && <OpenedDialog />}
    </>
  );
}
