import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Deck } from '../../decks/deck';
import { homeworkId } from '../../decks/homework';
import { type Cell, type MarkedStudent, questionSlides, replyText } from '../../decks/marking';
import { resolveFor } from '../../decks/student-slides';
import { plain } from '../../i18n/translate';
import { stepWithReply } from '../../slides/replies';
import type { Mark } from '../../slides/resolved';
import { Segmented } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { Still } from './Still';

const markLabels = () => ({ right: t`Right`, partly: t`Half right`, wrong: t`Wrong` });

interface Props {
  readonly deck: Deck;
  readonly student: MarkedStudent;
  /** The question's number, counted from 0. */
  readonly number: number;
  readonly onMark: (mark: Mark) => void;
  readonly onNext: (() => void) | undefined;
  readonly onClose: () => void;
}

/** One student's reply on their network, with the engine's verdict, which the teacher may overrule. */
export function ReplyDialog({ deck, student, number, onMark, onNext, onClose }: Props): JSX.Element {
  const cell: Cell = student.cells[number] ?? { mark: 'blank', key: '' };
  const { mark, reply } = cell;
  const index = questionSlides(deck)[number] ?? 0;
  const job = useJob(
    async (ask) => {
      const slide = await resolveFor(ask, deck, index, {
        name: student.name,
        homework: homeworkId(deck),
      });
      const { question } = slide;
      const judgement = reply && (await question?.judge(ask, reply));
      return {
        slide,
        question,
        judgement,
        step: question && { ...stepWithReply(slide, question, reply ?? {}), hidesCrowds: false, hidesNames: false },
      };
    },
    [deck, student.name, student.writer, number],
  );
  const { slide, question, judgement, step } = job.value ?? {};
  return (
    <Dialog title={t`${{ name: student.name }}, question ${{ number: index + 1 }}`} onClose={onClose}>
      <JobStatus job={job} label={t`Drawing the reply…`} />
      {slide && question && step && (
        <div class="stack tight">
          <p>{plain(question.task)}</p>
          {question.input.kind !== 'text' && <Still doc={slide.doc} step={step} width={500} height={260} />}
          <p class="callout reply">{reply ? replyText(cell) : t`No reply.`}</p>
          {judgement && judgement.mark !== 'open' && <p>{plain(judgement.words)}</p>}
          {mark !== 'right' && <p class="muted">{t`Key: ${{ answer: question.key.words }}`}</p>}
        </div>
      )}
      <div class="row spread">
        {reply && (
          <Segmented label={t`Mark`} choices={markLabels()} value={mark as Exclude<Mark, 'open'>} onChange={onMark} />
        )}
        {onNext && (
          <button type="button" onClick={onNext}>
            {t`Next student`}
          </button>
        )}
      </div>
    </Dialog>
  );
}
