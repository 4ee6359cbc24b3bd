import { version1Homework } from '../../web/decks/assignment';
import { ClassMarker } from '../../web/decks/class-marker';
import { gradeStudents } from '../../web/decks/grading';
import { codesIn } from '../../web/decks/hand-in';
import { judgeReplies } from '../../web/decks/marking';
import { ask } from './in-process';

export const judge = (request) => judgeReplies(ask, request);

/** Grades the codes of a deck that the first release set, with one point for each question. */
export async function markClass(deck, pasted) {
  const homework = version1Homework(deck);
  const assignment = { ...homework, points: homework.questions.map(() => 1) };
  const { students, remarks } = await new ClassMarker().mark(judge, assignment, [...new Set(codesIn(pasted))]);
  const graded = gradeStudents(assignment, students, { share: () => undefined, comment: () => '' });
  return { assignment, students: graded, remarks: remarks.map(({ message }) => message) };
}

/** A gradebook's students, as its screen shows them. */
export async function gradesIn(book, withJudge = judge) {
  const { students } = await book.marker.mark(withJudge, book.assignment.value, book.codes.value);
  return gradeStudents(book.assignment.value, students, book);
}
