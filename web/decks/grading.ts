// Turns marks into points and grades.
import { t } from '@lingui/core/macro';
import { type Assignment, questionNumber } from './assignment';
import type { MarkedStudent } from './class-marker';
import { type Cell, replyText } from './marking';
import { version1Key } from './student';

/** The share of a question's points that each mark gives. */
export const SHARES = { right: 1, partly: 0.5, wrong: 0, blank: 0 } as const;

export interface GradedCell extends Cell {
  /** Undefined until the teacher has marked it. */
  readonly points: number | undefined;
  /** The engine's mark. It differs from `mark` where the teacher has overruled it. */
  readonly automatic: Cell['mark'];
  readonly isManual: boolean;
  /** A manual mark is saved under this. The reply is part of it, so that the mark does not pass to a changed answer. */
  readonly markKey: string;
}

export interface GradedStudent {
  readonly key: string;
  /** See `Submission.keys`. */
  readonly keys: readonly string[];
  readonly name: string;
  /** Empty if none was asked for. */
  readonly identifier: string;
  readonly codes: readonly string[];
  /** In seconds since 1970, by the student's clock. */
  readonly time: number;
  readonly cells: readonly GradedCell[];
  readonly points: number;
  readonly maxPoints: number;
  /** The points on the teacher's scale, to two decimals. */
  readonly grade: number;
  /** False while a reply that is worth points has no mark. */
  readonly isComplete: boolean;
  readonly isLate: boolean;
  readonly comment: string;
  /** The comment is saved under this. */
  readonly commentKey: string;
}

/** What the teacher has entered by hand. */
export interface TeacherInput {
  /** A share of the question's points, from 0 to 1. */
  share(markKey: string): number | undefined;
  comment(studentKey: string): string;
}

/** Rounds half up. The small term keeps a value such as 1.005, which has no exact binary form, from rounding down. */
export const rounded = (value: number, decimals = 2): number =>
  Math.round(value * 10 ** decimals + 1e-7) / 10 ** decimals;

const sum = (values: readonly number[]): number =>
  rounded(
    values.reduce((total, value) => total + value, 0),
    8,
  );

export const maxGrade = ({ points, scale }: Assignment): number => scale ?? sum(points);

function gradeCell(
  assignment: Assignment,
  { key, keys, handIn }: MarkedStudent,
  cell: Cell,
  number: number,
  input: TeacherInput,
): GradedCell {
  function markKeyOf(studentKey: string): string {
    const student = assignment.variantsVersion === 1 ? `${handIn.writer} ${version1Key(handIn.name)}` : studentKey;
    return `${student} ${assignment.questions[number]?.id} ${cell.key}`;
  }
  const markKey = keys.map(markKeyOf).find((one) => input.share(one) !== undefined) ?? markKeyOf(key);
  const manual = input.share(markKey);
  const share = manual ?? (cell.mark === 'open' ? undefined : SHARES[cell.mark]);
  return {
    ...cell,
    mark: manual === undefined ? cell.mark : manual === 1 ? 'right' : manual === 0 ? 'wrong' : 'partly',
    points: share === undefined ? undefined : rounded(share * (assignment.points[number] ?? 0), 8),
    automatic: cell.mark,
    isManual: manual !== undefined,
    markKey,
  };
}

export function gradeStudents(
  assignment: Assignment,
  students: readonly MarkedStudent[],
  input: TeacherInput,
): GradedStudent[] {
  const [maxPoints, scale] = [sum(assignment.points), maxGrade(assignment)];
  return students.map((student) => {
    const { key, keys, codes, time, handIn } = student;
    const commentKey = keys.find((one) => input.comment(one) !== '') ?? key;
    const cells = student.cells.map((cell, number) => gradeCell(assignment, student, cell, number, input));
    const points = sum(cells.map((cell) => cell.points ?? 0));
    return {
      key,
      keys,
      name: handIn.name,
      identifier: handIn.identifier ?? '',
      codes,
      time,
      cells,
      points,
      maxPoints,
      grade: maxPoints > 0 ? rounded((points * scale) / maxPoints) : 0,
      isComplete: cells.every((cell, number) => cell.points !== undefined || assignment.points[number] === 0),
      isLate: assignment.due !== undefined && time > assignment.due,
      comment: input.comment(commentKey),
      commentKey,
    };
  });
}

/** A row for each student. A student with an unmarked reply has no total yet. */
export function gradesTable(assignment: Assignment, students: readonly GradedStudent[]): (string | number)[][] {
  const { identifier, due, scale, questions } = assignment;
  type Column = readonly [heading: string, value: (student: GradedStudent) => string | number];
  const numbers = questions.map((_, number) => questionNumber(assignment, number));
  const columns: (Column | false)[] = [
    [t`name`, ({ name }) => name],
    identifier !== undefined && [
      identifier === 'email' ? t`e-mail address` : t`student number`,
      (student) => student.identifier,
    ],
    [t`handed in`, ({ time }) => new Date(1000 * time).toISOString()],
    due !== undefined && [t`late`, ({ isLate }) => (isLate ? t`late` : '')],
    [t`points`, ({ points, isComplete }) => (isComplete ? rounded(points, 4) : '')],
    scale !== undefined && [t`grade out of ${scale}`, ({ grade, isComplete }) => (isComplete ? grade : '')],
    ...numbers.flatMap((number, place): Column[] => [
      [
        t`question ${number} points`,
        ({ cells }) => (cells[place]?.points === undefined ? '' : rounded(cells[place].points, 4)),
      ],
      [t`question ${number} reply`, ({ cells }) => (cells[place] ? replyText(cells[place]) : '')],
    ]),
    [t`questions marked by hand`, ({ cells }) => numbers.filter((_, place) => cells[place]?.isManual).join(' ')],
    [t`comment`, ({ comment }) => comment],
  ];
  const shown = columns.filter((column) => column !== false);
  return [shown.map(([heading]) => heading), ...students.map((student) => shown.map(([, value]) => value(student)))];
}
