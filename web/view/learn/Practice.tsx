import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Skill } from '../../course/lesson';
import { translate } from '../../i18n/translate';
import { hashOf } from '../../model/rng';
import { Player } from '../player/Player';
import { PlayerHeader } from '../player/PlayerHeader';
import type { Onward } from '../player/SlideView';
import { useTask, useTries } from './task-hooks';

/** One skill, on a new network each time, without end. */
export function Practice({ skill, seed, exit }: { skill: Skill; seed: string; exit: Onward }): JSX.Element {
  const sequence = `${hashOf(seed)} ${skill.id}`;
  const tries = useTries(sequence);
  const another = { label: t`Next task`, go: tries.next };
  const [right, total] = [tries.all.filter((attempt) => attempt.right).length, tries.all.length];
  return (
    <Player
      {...useTask(`practice ${skill.id}`, skill.build, sequence, tries.earlier.length)}
      header={<PlayerHeader title={translate(skill.title)} exit={exit} />}
      rule={
        total > 0
          ? t`You have one try for each task. So far, you have solved ${right} of ${total}.`
          : t`This is practice. You have one try for each task.`
      }
      feedback
      mustSolve
      onJudged={({ mark }) => tries.record({ right: mark === 'right' })}
      onward={another}
      afterMiss={another}
      workedAnswer={{ onShown: () => tries.record({ right: false }), next: another }}
    />
  );
}
