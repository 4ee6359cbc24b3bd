// What the first screen does not need. It is fetched once that has its answer.
export { AttackPanel } from './attack/AttackPanel';
export { OpenedDialog } from './dialogs/OpenedDialog';
export { CourseView } from './learn/CourseView';
export { LearnPanel } from './learn/LearnPanel';
export { SolvePanel } from './solve/SolvePanel';
