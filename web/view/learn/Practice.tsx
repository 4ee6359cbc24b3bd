import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Skill } from '../../course/lesson';
import { translate } from '../../i18n/translate';
import { Player } from '../player/Player';
import { PlayerHeader } from '../player/PlayerHeader';
import type { Onward } from '../player/SlideView';
import { useTries } from './use-tries';

/** One skill, on a new network each time, without end. */
export function Practice({ skill, seed, exit }: { skill: Skill; seed: number; exit: Onward }): JSX.Element {
  const [tries, setTries] = useState(0);
  const [marks, setMarks] = useState<readonly boolean[]>([]);
  const another = { label: 'Another', go: () => setTries(tries + 1) };
  const score = marks.length > 0 ? ` So far ${marks.filter(Boolean).length} of ${marks.length} are right.` : '';
  return (
    <Player
      {...useTries(skill.build, `${seed} ${skill.id}`, tries)}
      header={<PlayerHeader title={translate(skill.title)} exit={exit} />}
      rule={`Practice, with one try each.${score}`}
      feedback
      mustSolve
      onJudged={({ mark }) => setMarks([...marks, mark === 'right'])}
      onward={another}
      afterMiss={another}
    />
  );
}
