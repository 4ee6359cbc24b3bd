import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Assignment, questionNumber } from '../../decks/assignment';
import { type GradedStudent, maxGrade, rounded } from '../../decks/grading';
import { replyText } from '../../decks/marking';
import { type ReviewedReply, reviewReply } from '../../decks/reviewed-reply';
import { LIGHT } from '../../drawing/palette';
import type { Scene } from '../../drawing/scene';
import type { EngineClient } from '../../engine/client';
import { stillOf } from '../../slides/still';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { StillScene } from '../decks/Still';

type Reviews = readonly (ReviewedReply & { readonly scene: Scene | undefined })[];

async function reviewAll(
  ask: EngineClient,
  assignment: Assignment,
  students: readonly GradedStudent[],
  showsKeys: boolean,
): Promise<Reviews[]> {
  const all: Reviews[] = [];
  for (const { name, cells } of students) {
    const reviews = [];
    for (const [number, cell] of cells.entries()) {
      const review = await reviewReply(ask, assignment, name, number, cell);
      const step = showsKeys ? review.revealed : review.asked;
      reviews.push({ ...review, scene: step && (await stillOf(ask, review.doc, step)) });
    }
    all.push(reviews);
  }
  return all;
}

function Sheet({
  assignment,
  student,
  reviews,
  showsKeys,
}: {
  assignment: Assignment;
  student: GradedStudent;
  reviews: Reviews;
  showsKeys: boolean;
}): JSX.Element {
  const { name, identifier, grade, isComplete, isLate, comment, cells } = student;
  return (
    <article class="worksheet">
      <div class="row spread">
        <h3>{[assignment.deck.title, name, identifier].filter(Boolean).join(' · ')}</h3>
        <b>{isComplete ? t`${grade} out of ${{ highest: maxGrade(assignment) }}` : t`Not fully marked yet`}</b>
      </div>
      {isLate && <p>{t`This was handed in after the due date.`}</p>}
      {comment && <p class="solution reply">{comment}</p>}
      <ol>
        {cells.map((cell, number) => {
          const { task, verdict, key = '', scene } = reviews[number] ?? {};
          const [points, most = 0] = [rounded(cell.points ?? 0), assignment.points[number]];
          return (
            <li key={number} value={questionNumber(assignment, number)}>
              <div class="item">
                <div class="stack tighter">
                  <p class="asked">{task}</p>
                  <p>{cell.reply ? t`Your answer: ${{ answer: replyText(cell) }}` : t`You gave no answer.`}</p>
                  <p>
                    <b>{cell.points === undefined ? t`Not marked yet.` : t`Points: ${points} of ${most}.`}</b>{' '}
                    {cell.isManual ? t`Your teacher marked this by hand.` : showsKeys && verdict}
                  </p>
                  {showsKeys && cell.mark !== 'right' && <p class="solution">{t`Key: ${{ answer: key }}`}</p>}
                </div>
                {scene && <StillScene scene={scene} colours={LIGHT} width={300} height={190} />}
              </div>
            </li>
          );
        })}
      </ol>
    </article>
  );
}

/** A sheet for each student, with their answers, points and the teacher's comment. */
export function FeedbackDialog({
  assignment,
  students,
}: {
  assignment: Assignment;
  students: readonly GradedStudent[];
}): JSX.Element {
  const [chosenKey, choose] = useState('');
  const [showsKeys, setShowsKeys] = useState(true);
  const chosen = students.filter(({ key }) => chosenKey === '' || key === chosenKey);
  const job = useJob(
    (ask) => reviewAll(ask, assignment, chosen, showsKeys),
    [assignment, showsKeys, chosen.map(({ codes }) => codes.at(-1)).join()],
  );
  const sheets = (): JSX.Element[] | undefined =>
    job.value &&
    chosen.map((student, place) => (
      <Sheet
        key={student.key}
        assignment={assignment}
        student={student}
        reviews={job.value?.[place] ?? []}
        showsKeys={showsKeys}
      />
    ));
  const choices = {
    '': t`All students`,
    ...Object.fromEntries(students.map(({ key, name, identifier }) => [key, `${name} ${identifier}`.trim()])),
  };
  return (
    <>
      <Dialog title={t`Feedback sheets`} wide>
        <div class="row">
          <Select<string> label={t`Whose sheet`} choices={choices} value={chosenKey} onChange={choose} />
          <Checkbox label={t`With the right answers`} value={showsKeys} onChange={setShowsKeys} />
          {job.value && (
            <button type="button" class="primary" onClick={() => print()}>
              {t`Print these`}
            </button>
          )}
        </div>
        <JobStatus job={job} label={t`Drawing the replies…`} />
        <section class="preview" aria-label={t`Preview`} tabindex={0}>
          {sheets()}
        </section>
      </Dialog>
      {/* Browsers cannot print a dialog on several pages, so the sheets are repeated outside it. */}
      <div class="printed">{sheets()}</div>
    </>
  );
}
