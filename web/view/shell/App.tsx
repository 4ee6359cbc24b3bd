import type { JSX } from 'preact';
import { announcement } from '../../state/notices';
import { dialog, TABS, tab } from '../../state/screen';
import { AttackPanel } from '../attack/AttackPanel';
import { ExamplesDialog } from '../dialogs/ExamplesDialog';
import { ExerciseDialog } from '../dialogs/ExerciseDialog';
import { ExportDialog } from '../dialogs/ExportDialog';
import { OpenDialog } from '../dialogs/OpenDialog';
import { RenameDialog } from '../dialogs/RenameDialog';
import { ShareDialog } from '../dialogs/ShareDialog';
import { WorksheetDialog } from '../dialogs/WorksheetDialog';
import { ExplorePanel } from '../explore/ExplorePanel';
import { LearnPanel } from '../learn/LearnPanel';
import { SolvePanel } from '../solve/SolvePanel';
import { Header } from './Header';
import { Stage } from './Stage';

const PANELS = { explore: ExplorePanel, solve: SolvePanel, attack: AttackPanel, learn: LearnPanel };
const DIALOGS = {
  examples: ExamplesDialog,
  open: OpenDialog,
  share: ShareDialog,
  export: ExportDialog,
  rename: RenameDialog,
  exercise: ExerciseDialog,
  worksheet: WorksheetDialog,
};

export function App(): JSX.Element {
  const Panel = PANELS[tab.value];
  const OpenedDialog = dialog.value && DIALOGS[dialog.value];
  return (
    <>
      <Header />
      <main>
        <Stage />
        <section key={tab.value} class="panel stack" aria-label={TABS[tab.value]} tabindex={0}>
          <Panel />
        </section>
        <p class="visually-hidden announcement" aria-live="polite">
          {announcement}
        </p>
      </main>
      {OpenedDialog && <OpenedDialog />}
    </>
  );
}
