import type { JSX } from 'preact';
import type { Attempt } from '../../engine/explanation-types';
import { type Aim, aimText, type Ending, endingOf, sizeOf } from '../../explain/why';
import { counted, say } from '../../i18n/legacy';
import type { RichText } from '../../i18n/rich-text';
import { Sentence } from '../controls/Sentence';
import { PeopleRow } from '../explore/Members';

interface Props {
  readonly aim: Aim;
  readonly cases: readonly Attempt[];
  readonly areFirst: boolean;
  /** The picks that have been watched. */
  readonly tried: readonly number[];
}

/** How each possible pick ends. A row lights its people. */
export function CaseTally({ aim, cases, areFirst, tried }: Props): JSX.Element {
  const sizes = cases.filter((attempt) => endingOf(attempt, aim) === 'reached').map(sizeOf);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const range = least === most ? counted(least, 'attacker') : `${least} to ${most} attackers`;
  const labels: [Ending, RichText][] = [
    ['nobody-left', 'Dead end: all are forced in'],
    ...(aim.series === 'exactly'
      ? [['too-large', say`μ is over ${aim.k}: pick again`] satisfies [Ending, RichText]]
      : []),
    ['reached', sizes.length > 0 && areFirst ? say`${aimText(aim)}, with ${range}` : say`${aimText(aim)} is reached`],
  ];
  return (
    <table class="tally">
      <caption>
        Where the {cases.length} possible {areFirst ? 'first' : 'next'} picks lead, with all whom they force
      </caption>
      <tbody>
        {labels.map(([ending, label]) => {
          const picks = cases.filter((attempt) => endingOf(attempt, aim) === ending).map(({ pick }) => pick);
          const watched = picks.filter((pick) => tried.includes(pick)).length;
          return (
            <PeopleRow key={ending} nodes={picks}>
              <th scope="row">
                <Sentence words={label} />
              </th>
              <td class="number muted small">{watched > 0 && `you tried ${watched}`}</td>
              <td class="number">
                <b>{counted(picks.length, 'pick')}</b>
              </td>
            </PeopleRow>
          );
        })}
      </tbody>
    </table>
  );
}
