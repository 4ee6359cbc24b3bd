import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Assignment } from '../../decks/assignment';
import type { GradedStudent } from '../../decks/grading';
import type { Gradebook } from '../../state/gradebook';
import type { Router } from '../../state/router';
import { contentId } from '../../storage/repository';
import { usePage } from '../context';
import { ReplyDialog } from './ReplyDialog';
import { StudentDialog } from './StudentDialog';

interface Props {
  readonly book: Gradebook;
  readonly assignment: Assignment;
  readonly students: readonly GradedStudent[];
}

/** Opens a student, or their reply to one question. The address has a hash, so that no name gets into the history. */
export function openStudent(router: Router, key: string, question: number | undefined): void {
  if (question === undefined) router.openDialog('student', [contentId(key)]);
  else router.openDialog('reply', [contentId(key), String(question + 1)]);
}

/** The student or the reply that the address names. */
export function OpenedStudent({ book, assignment, students }: Props): JSX.Element | null {
  const { router } = usePage();
  const [dialog, [id, question]] = [router.dialog.value, router.dialogPath.value];
  const isWanted = dialog === 'student' || dialog === 'reply';
  const row = isWanted ? students.findIndex(({ keys }) => keys.some((key) => contentId(key) === id)) : -1;
  const [student, next] = [students[row], students[row + 1]];
  const number = dialog === 'reply' ? Number(question) - 1 : undefined;
  const cell = student?.cells[number ?? -1];
  // The hand-in may have been removed since the address was made.
  const isMissing = isWanted && !(number === undefined ? student : cell);
  useEffect(() => {
    if (isMissing) router.closeDialog();
  }, [isMissing]);
  if (!student) return null;
  const shared = { book, student, onNext: next && (() => openStudent(router, next.key, number)) };
  if (number === undefined) return <StudentDialog {...shared} />;
  return cell ? <ReplyDialog {...shared} assignment={assignment} number={number} cell={cell} /> : null;
}
