import type { JSX } from 'preact';
import { useWorkspace } from '../context';
import { useClicker } from '../controls/hooks';
import { PeopleList } from '../controls/PeopleList';
import { TaskStatus } from '../controls/TaskStatus';
import { ClassTable } from './ClassTable';
import { DistanceNote } from './DistanceNote';
import { Verdict } from './Verdict';

export function ExplorePanel(): JSX.Element {
  const { editor, crowds } = useWorkspace();
  const { network, attackers } = editor;
  const shown = crowds.measured.value;
  useClicker((direction) => {
    const count = network.value.names.length;
    if (count > 0) editor.setAttackers([((attackers.value.at(-1) ?? -direction) + direction + count) % count]);
  });
  return (
    <>
      {shown && <Verdict measured={shown} />}
      <PeopleList kind="attacker" nodes={attackers.value} onChange={(nodes) => editor.setAttackers(nodes)} />
      <DistanceNote />
      {shown && <ClassTable measured={shown} />}
      <TaskStatus task={crowds.task} label="Measuring…" retry={() => crowds.measure()} />
    </>
  );
}
