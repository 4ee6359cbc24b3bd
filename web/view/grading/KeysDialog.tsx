import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Assignment } from '../../decks/assignment';
import type { GradedStudent } from '../../decks/grading';
import { questionSlides } from '../../decks/marking';
import { translate } from '../../i18n/translate';
import { kindOf } from '../../slides/questions/kinds';
import { markedQuestion, type SlideQuestion } from '../../slides/slide';
import { type Gradebook, MOST_POINTS } from '../../state/gradebook';
import { usePage } from '../context';
import { Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { TextField } from '../controls/TextField';
import { NoticeBar } from '../shell/NoticeBar';
import { PointsField } from './PointsField';
import { DueField, ScaleField } from './TermFields';

interface Props {
  readonly book: Gradebook;
  readonly assignment: Assignment;
  readonly students: readonly GradedStudent[];
}

function Question({
  book,
  assignment,
  students,
  number,
  question,
}: Props & { number: number; question: SlideQuestion }): JSX.Element {
  const { notices } = usePage();
  const id = assignment.questions[number]?.id ?? '';
  const slide = (questionSlides(assignment.deck)[number] ?? 0) + 1;
  const overruled = students
    .flatMap(({ cells }) => cells[number] ?? [])
    .filter(({ isManual, automatic }) => isManual && automatic !== 'open');
  const count = overruled.length;
  const reset = (): void =>
    notices.reportRemoval(
      t`Your manual marks for question ${slide} were reset.`,
      book.resetMarks(...overruled.map(({ markKey }) => markKey)),
    );
  return (
    <li class="stack tighter">
      <div class="row spread">
        <p class="asked">
          <b>{t`Q${{ number: slide }}`}</b> {question.wording || translate(kindOf(question).label)}
        </p>
        <PointsField
          name={t`Points for question ${slide}`}
          label={t`Points`}
          value={assignment.points[number] ?? 1}
          most={MOST_POINTS}
          onChange={(points) => book.correct(`points.${id}`, points)}
        />
      </div>
      {question.kind === 'choice' && (
        <div class="row">
          <span class="muted small" aria-hidden="true">{t`Right option`}</span>
          <Select
            label={t`Right option of question ${slide}`}
            choices={Object.fromEntries(question.options.entries())}
            value={String(question.right)}
            onChange={(option) => book.correct(`right.${id}`, Number(option))}
          />
        </div>
      )}
      {question.kind === 'free' && (
        <TextField
          showsName
          name={t`Model answer to question ${slide}`}
          rows={2}
          value={question.model ?? ''}
          onChange={(model) => book.correct(`model.${id}`, model)}
        />
      )}
      {count > 0 && (
        <p class="callout small">
          {t`${plural(count, { one: '# reply has a manual mark, which does', other: '# replies have manual marks, which do' })} not follow the key.`}{' '}
          <button type="button" class="link" onClick={reset}>
            {t`Reset to the key`}
          </button>
        </p>
      )}
    </li>
  );
}

/** What can still be changed after homework is set, without making any code unusable. */
export function KeysDialog(props: Props): JSX.Element {
  const { book, assignment } = props;
  const questions = assignment.deck.slides.flatMap((slide) => markedQuestion(slide) ?? []);
  return (
    <Dialog title={t`Keys and points`}>
      <p class="muted small">{t`The grades change at once. A link that you have already sent still works, but it shows the old due date, and its feedback uses the old key.`}</p>
      <div class="stack tighter">
        <ScaleField value={assignment.scale} onChange={(scale) => book.correct('scale', scale ?? null)} />
        <DueField value={assignment.due} onChange={(due) => book.correct('due', due ?? null)} />
      </div>
      <NoticeBar inDialog />
      <ul class="keys">
        {questions.map((question, number) => (
          <Question key={number} {...props} number={number} question={question} />
        ))}
      </ul>
    </Dialog>
  );
}
