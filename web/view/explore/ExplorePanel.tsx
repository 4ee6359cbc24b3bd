import type { JSX } from 'preact';
import { measured, measureNow, measuring } from '../../state/measuring';
import { attackers, network, setAttackers } from '../../state/workspace';
import { useClicker } from '../controls/hooks';
import { PeopleList } from '../controls/PeopleList';
import { TaskStatus } from '../controls/TaskStatus';
import { ClassTable } from './ClassTable';
import { DistanceNote } from './DistanceNote';
import { Verdict } from './Verdict';

export function ExplorePanel(): JSX.Element {
  const shown = measured.value;
  useClicker((direction) => {
    const count = network.value.names.length;
    if (count > 0) setAttackers([((attackers.value.at(-1) ?? -direction) + direction + count) % count]);
  });
  return (
    <>
      {shown && <Verdict measured={shown} />}
      <PeopleList kind="attacker" nodes={attackers.value} onChange={setAttackers} />
      <DistanceNote />
      {shown && <ClassTable measured={shown} />}
      <TaskStatus task={measuring} label="Measuring…" retry={measureNow} />
    </>
  );
}
