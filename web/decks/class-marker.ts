import { msg } from '@lingui/core/macro';
import { type Homework, questionNumber, replyIn, studentOf } from './assignment';
import { type FoundCode, findCodes } from './hand-in';
import { type Cell, type JudgeRequest, questionSlides, varies } from './marking';
import { type Remark, type Submission, submissionsIn } from './submissions';

/** Own networks are slow to make, so they are judged in batches. A cancelled run then loses one batch at most. */
const BATCH = 100;

export interface MarkedStudent extends Submission {
  /** By question. */
  readonly cells: readonly Cell[];
}

export interface MarkedClass {
  /** By name. */
  readonly students: readonly MarkedStudent[];
  /** Why some codes are not in the table, and what else the teacher should check. */
  readonly remarks: readonly Remark[];
}

/** Marks a class, and remembers each verdict. A new hand-in is judged alone, and so is a question whose key was corrected. */
export class ClassMarker {
  readonly #decoded = new Map<string, readonly FoundCode[]>();
  /** By question, and then by code. */
  readonly #cells = new Map<string, Map<string, Cell>>();

  decode(code: string): readonly FoundCode[] {
    const found = this.#decoded.get(code) ?? findCodes(code).map((one) => ({ ...one, code }));
    this.#decoded.set(code, found);
    return found;
  }

  async mark(
    judge: (request: JudgeRequest) => Promise<Cell[]>,
    homework: Homework,
    codes: readonly string[],
  ): Promise<MarkedClass> {
    const { deck, questions } = homework;
    const { submissions, remarks } = submissionsIn(
      codes.flatMap((code) => this.decode(code)),
      homework,
    );
    const columns: Cell[][] = [];
    for (const [number, ids] of questions.entries()) {
      const index = questionSlides(deck)[number] ?? 0;
      const signature = JSON.stringify([homework.id, ids.id, deck.slides[index]?.question]);
      const known = this.#cells.get(signature) ?? new Map<string, Cell>();
      this.#cells.set(signature, known);
      const missing = submissions.filter(({ code }) => !known.has(code));
      while (missing.length > 0) {
        const batch = missing.splice(0, varies(deck, index) ? BATCH : Infinity);
        const replies = batch.map(({ handIn }) => ({
          student: studentOf(homework, handIn.name),
          reply: replyIn(handIn, ids),
        }));
        const cells = await judge({ deck, index, replies });
        for (const [place, cell] of cells.entries()) known.set(batch[place]?.code ?? '', cell);
      }
      const column = submissions.map(({ code }): Cell => known.get(code) ?? { mark: 'open', key: '' });
      const reason = column.find(({ fault }) => fault)?.fault;
      if (reason)
        remarks.push({
          message: msg`Question ${{ number: questionNumber(homework, number) }} could not be marked. ${reason}`,
        });
      columns.push(column);
    }
    const students = submissions.map((submission, row) => ({
      ...submission,
      cells: columns.flatMap((column) => column[row] ?? []),
    }));
    return { students, remarks };
  }
}
