import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Attempt } from '../../engine/explanation-types';
import { type Aim, aimText, type Ending, endingOf, sizeOf } from '../../explain/why';
import type { Message } from '../../i18n/translate';
import { Sentence } from '../controls/Sentence';
import { PeopleRow } from '../explore/Members';

interface Props {
  readonly aim: Aim;
  readonly cases: readonly Attempt[];
  readonly areFirst: boolean;
  readonly wasTried: (attempt: Attempt) => boolean;
}

function labelOf(ending: Ending, cases: readonly Attempt[], { aim, areFirst }: Props): Message {
  if (ending === 'nobody-left') return msg`Dead end: everybody is forced to join`;
  if (ending === 'too-large') return msg`μ is larger than ${{ k: aim.k }}, so we must pick again`;
  const [goal, least, most] = [aimText(aim), Math.min(...cases.map(sizeOf)), Math.max(...cases.map(sizeOf))];
  if (cases.length === 0 || !areFirst) return msg`${goal} is reached`;
  return least === most
    ? msg`${goal}, with ${plural(most, { one: '# attacker', other: '# attackers' })}`
    : msg`${goal}, with ${least} to ${plural(most, { one: '# attacker', other: '# attackers' })}`;
}

/** How each possible pick ends. Pointing at a row highlights its people. */
export function CaseTally(props: Props): JSX.Element {
  const { aim, cases, areFirst, wasTried } = props;
  const endings: Ending[] =
    aim.series === 'exactly' ? ['nobody-left', 'too-large', 'reached'] : ['nobody-left', 'reached'];
  const total = cases.length;
  return (
    <table class="tally">
      <caption>
        {areFirst
          ? t`What happens after ${plural(total, { 1: 'the only possible first pick', other: 'each of the # possible first picks' })}`
          : t`What happens after ${plural(total, { 1: 'the only possible next pick', other: 'each of the # possible next picks' })}`}
      </caption>
      <tbody>
        {endings.map((ending) => {
          const row = cases.filter((attempt) => endingOf(attempt, aim) === ending);
          const tried = row.filter(wasTried).length;
          return (
            <PeopleRow key={ending} nodes={row.map(({ pick }) => pick)}>
              <th scope="row">
                <Sentence words={labelOf(ending, row, props)} />
              </th>
              <td class="number muted small">{tried > 0 && t`you tried ${tried}`}</td>
              <td class="number">
                <b>{t`${plural({ count: row.length }, { one: '# pick', other: '# picks' })}`}</b>
              </td>
            </PeopleRow>
          );
        })}
      </tbody>
    </table>
  );
}
