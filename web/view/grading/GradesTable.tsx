import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { type Assignment, questionNumber } from '../../decks/assignment';
import { type GradedStudent, maxGrade } from '../../decks/grading';
import { type Cell, countMarked, repliesTo } from '../../decks/marking';
import { formatNumber } from '../../i18n/numbers';
import { type Message, translate } from '../../i18n/translate';
import { usePage } from '../context';

export const SIGNS: Record<Cell['mark'], readonly [sign: string, meaning: Message]> = {
  right: ['✓', msg`right`],
  partly: ['◐', msg`partly right`],
  wrong: ['✗', msg`wrong`],
  open: ['?', msg`for you to mark`],
  blank: ['–', msg`no reply`],
};
const MANUAL_SIGN = '*';

interface Props {
  readonly assignment: Assignment;
  readonly students: readonly GradedStudent[];
  /** Without a question's number, it opens the student. */
  readonly onOpen: (studentKey: string, number?: number) => void;
}

function Row({
  student,
  numbers,
  onOpen,
}: Pick<Props, 'onOpen'> & { student: GradedStudent; numbers: readonly number[] }): JSX.Element {
  const { key, name, identifier, cells, grade, isComplete, isLate, comment } = student;
  return (
    <tr>
      <th scope="row">
        <button type="button" class="link" onClick={() => onOpen(key)}>
          <bdi>{name}</bdi>
        </button>{' '}
        {isLate && <b class="danger small">{t`late`}</b>}{' '}
        {comment && <span class="muted small">{t`has a comment`}</span>}
        {identifier && <span class="muted small identifier">{identifier}</span>}
      </th>
      <td class="grade">{isComplete ? formatNumber(grade) : <span class="muted small">{t`not yet`}</span>}</td>
      {cells.map(({ mark, isManual }, place) => {
        const [number = 0, meaning] = [numbers[place], SIGNS[mark][1]];
        return (
          <td key={place}>
            <button
              type="button"
              class={`mark ${mark}${isManual ? ' manual' : ''}`}
              aria-label={
                isManual
                  ? t`${name}, question ${number}: ${meaning}, marked by hand`
                  : t`${name}, question ${number}: ${meaning}`
              }
              onClick={() => onOpen(key, place)}
            >
              {SIGNS[mark][0] + (isManual ? MANUAL_SIGN : '')}
            </button>
          </td>
        );
      })}
    </tr>
  );
}

export function GradesTable({ assignment, students, onOpen }: Props): JSX.Element {
  const { router } = usePage();
  const numbers = assignment.questions.map((_, place) => questionNumber(assignment, place));
  const signs = [...Object.values(SIGNS), [MANUAL_SIGN, msg`marked by hand`] as const];
  return (
    <>
      <p class="muted small">
        {signs.map(([sign, meaning]) => `${sign}\u00a0${translate(meaning)}`).join(' · ')}
        <br />
        {t`Press a mark to see or change it, and a name to write a comment. Press a question to present its common mistakes, without names.`}{' '}
        {assignment.due !== undefined && t`“Late” is based on the clock of the student’s device.`}
      </p>
      <section class="scrolls" aria-label={t`Marks`} tabindex={0}>
        <table class="marks">
          <thead>
            <tr>
              <th scope="col">{t`Student`}</th>
              <th scope="col">
                {assignment.scale === undefined ? t`Points` : t`Grade`}
                <span>{t`out of ${{ highest: maxGrade(assignment) }}`}</span>
              </th>
              {numbers.map((number, place) => (
                <th key={number} scope="col">
                  <button
                    type="button"
                    aria-label={t`Q${number}: present its common mistakes`}
                    onClick={() => router.present({ of: String(place) })}
                  >
                    {t`Q${number}`}
                  </button>
                  <span>{t`${{ count: countMarked(repliesTo(students, place), 'right') }} right`}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {students.map((student) => (
              <Row key={student.key} student={student} numbers={numbers} onOpen={onOpen} />
            ))}
          </tbody>
        </table>
      </section>
    </>
  );
}
