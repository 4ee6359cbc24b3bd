import type { JSX } from 'preact';
import type { Deck } from '../../decks/deck';
import { homeworkId } from '../../decks/homework';
import { type Cell, type MarkedStudent, questionSlides } from '../../decks/marking';
import { resolveFor } from '../../decks/student-slides';
import { plain } from '../../i18n/translate';
import { stepWithReply } from '../../slides/replies';
import type { Mark } from '../../slides/resolved';
import { Segmented } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { Still } from './Still';

const MARKS = { right: 'Right', partly: 'Half right', wrong: 'Wrong' };

interface Props {
  readonly deck: Deck;
  readonly student: MarkedStudent;
  /** Of the question, from 0. */
  readonly number: number;
  readonly onMark: (mark: Mark) => void;
  readonly onNext: (() => void) | undefined;
  readonly onClose: () => void;
}

/** One student's reply on their network, with the engine's verdict, which the teacher may overrule. */
export function ReplyDialog({ deck, student, number, onMark, onNext, onClose }: Props): JSX.Element {
  const { mark, reply, text }: Cell = student.cells[number] ?? { mark: 'blank', text: '', key: '' };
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
    <Dialog title={`${student.name}, question ${index + 1}`} onClose={onClose}>
      <JobStatus job={job} label="Drawing the reply…" />
      {slide && question && step && (
        <div class="stack tight">
          <p>{plain(question.task)}</p>
          {question.input.kind !== 'text' && <Still doc={slide.doc} step={step} width={500} height={260} />}
          <p class="callout reply">{reply ? text : 'No reply.'}</p>
          {judgement && judgement.mark !== 'open' && <p>{plain(judgement.words)}</p>}
          {mark !== 'right' && <p class="muted">Key: {plain(question.key.words)}</p>}
        </div>
      )}
      <div class="row spread">
        {reply && <Segmented label="Mark" choices={MARKS} value={mark as keyof typeof MARKS} onChange={onMark} />}
        {onNext && (
          <button type="button" onClick={onNext}>
            Next student
          </button>
        )}
      </div>
    </Dialog>
  );
}
