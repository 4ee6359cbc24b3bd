// What the first screen does not need. It is fetched once that is drawn.
import { preloadFullWorker } from '../jobs/bridge';
import './styles/rest.css';

export { AttackPanel } from './attack/AttackPanel';
export { CaptureActions } from './decks/CaptureActions';
export { DecksTab } from './decks/DecksTab';
export { OpenedDialog } from './dialogs/OpenedDialog';
export { RenameDialog } from './dialogs/RenameDialog';
export { TableDialog } from './dialogs/TableDialog';
export { LearnPanel } from './learn/LearnPanel';
export { OpenedCourse } from './player/OpenedCourse';
export { Projector } from './player/Projector';
export { Resumed } from './player/Resumed';
export { SolvePanel } from './solve/SolvePanel';

preloadFullWorker();
