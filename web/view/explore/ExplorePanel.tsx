import type { JSX } from 'preact';
import { measured, measureNow, measuring } from '../../state/measuring';
import { TaskStatus } from '../controls/TaskStatus';
import { AttackerList } from './AttackerList';
import { ClassTable } from './ClassTable';
import { ComponentsNote } from './ComponentsNote';
import { Verdict } from './Verdict';

export function ExplorePanel(): JSX.Element {
  const shown = measured.value;
  return (
    <>
      {shown && <Verdict measured={shown} />}
      <AttackerList />
      <ComponentsNote />
      {shown && <ClassTable measured={shown} />}
      <TaskStatus task={measuring} label="Measuring…" retry={measureNow} />
    </>
  );
}
