// What the first screen does not need. It is fetched once that is drawn.
import { preloadFullWorker } from '../jobs/bridge';
import './styles/rest.css';

export { AttackPanel } from './attack/AttackPanel';
export { CaptureActions } from './decks/CaptureActions';
export { CapturedPresentation } from './decks/CapturedPresentation';
export { DecksTab } from './decks/DecksTab';
export { OpenedDialog } from './dialogs/OpenedDialog';
export { RenameDialog } from './dialogs/RenameDialog';
export { ReadingDialog } from './import/ReadingDialog';
export { TableDialog } from './import/TableDialog';
export { LearnPanel } from './learn/LearnPanel';
export { LessonPlayer } from './learn/LessonPlayer';
export { OpenedDeck } from './player/OpenedDeck';
export { SolvePanel } from './solve/SolvePanel';

preloadFullWorker();
