import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { codesIn } from '../../decks/hand-in';
import {
  type Cell,
  countMarked,
  type MarkedStudent,
  marksTable,
  pointsOf,
  questionSlides,
  repliesTo,
} from '../../decks/marking';
import { mistakesOf } from '../../decks/mistakes';
import { decodeText } from '../../formats/text/decode';
import { writeTable } from '../../formats/write/write-table';
import { counted } from '../../i18n/legacy';
import { translate } from '../../i18n/translate';
import { LIMITS } from '../../model/limits';
import { ClassBook } from '../../state/class-book';
import { download, fileStem } from '../../state/files';
import { usePage } from '../context';
import { useJob, useListener } from '../controls/hooks';
import { RemoveButton } from '../controls/RemoveButton';
import { JobStatus } from '../controls/TaskStatus';
import { PlayerHeader } from '../player/PlayerHeader';
import { TextScreen } from '../shell/TextScreen';
import { ReplyDialog } from './ReplyDialog';
import { useDecks } from './use-decks';

const SIGNS: Record<Cell['mark'], readonly [sign: string, meaning: string]> = {
  right: ['✓', 'right'],
  partly: ['½', 'works, but not the fewest'],
  wrong: ['✗', 'wrong'],
  open: ['?', 'for you to mark'],
  blank: ['–', 'no reply'],
};

function Intake({ book }: { book: ClassBook }): JSX.Element {
  const { notices } = usePage();
  const [typed, setTyped] = useState('');
  function take(text: string): boolean {
    try {
      notices.dismiss();
      book.add(text);
      return true;
    } catch (error) {
      notices.complain(error);
      return false;
    }
  }
  async function takeFiles(files: readonly File[]): Promise<void> {
    const texts = await Promise.all(
      files.map(async (file) => (file.size > LIMITS.bytes ? '' : readable(new Uint8Array(await file.arrayBuffer())))),
    );
    const useless = files.filter((_, index) => codesIn(texts[index] ?? '').length === 0).map(({ name }) => `“${name}”`);
    if (take(texts.join('\n')) && useless.length > 0)
      notices.complain(`There is no code in ${useless.join(', ')}. The others are marked.`);
  }
  function takeTransfer(event: Event, transfer: DataTransfer | null): void {
    event.preventDefault();
    if (transfer?.files.length && !transfer.getData('text/plain')) void takeFiles([...transfer.files]);
    else take(transfer?.getData('text/plain') ?? '');
  }
  useListener('paste', (event) => takeTransfer(event, event.clipboardData));
  useListener('dragover', (event) => event.preventDefault());
  useListener('drop', (event) => takeTransfer(event, event.dataTransfer));
  return (
    <div class="intake">
      <textarea
        aria-label="Hand-in codes"
        rows={2}
        placeholder="Paste the students’ codes here, with any text around them, or drop their files."
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      {typed && (
        <button type="button" class="primary" onClick={() => take(typed) && setTyped('')}>
          Mark them
        </button>
      )}
      <label class="button">
        Choose files…
        <input
          type="file"
          multiple
          class="visually-hidden"
          onChange={({ currentTarget }) => {
            void takeFiles([...(currentTarget.files ?? [])]);
            currentTarget.value = '';
          }}
        />
      </label>
    </div>
  );
}

function readable(bytes: Uint8Array): string {
  try {
    return decodeText(bytes).text;
  } catch {
    return '';
  }
}

function MarksTable({
  deck,
  students,
  onOpen,
}: {
  deck: Deck;
  students: readonly MarkedStudent[];
  onOpen: (row: number, number: number) => void;
}): JSX.Element {
  const page = usePage();
  return (
    <section class="scrolls" aria-label="Marks" tabindex={0}>
      <table class="marks">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {questionSlides(deck).map((index, number) => (
              <th key={number} scope="col">
                <button
                  type="button"
                  aria-label={`Present the mistakes in question ${index + 1}`}
                  onClick={() => page.present(mistakesOf(deck, students, number))}
                >
                  Q{index + 1}
                </button>
                <span>{countMarked(repliesTo(students, number), 'right')} right</span>
              </th>
            ))}
            <th scope="col">Points</th>
          </tr>
        </thead>
        <tbody>
          {students.map(({ name, writer, cells }, row) => (
            <tr key={`${writer} ${name}`}>
              <th scope="row">{name}</th>
              {cells.map(({ mark }, number) => (
                <td key={number}>
                  <button
                    type="button"
                    class={`mark ${mark}`}
                    aria-label={`${name}, question ${(questionSlides(deck)[number] ?? 0) + 1}: ${SIGNS[mark][1]}`}
                    onClick={() => onOpen(row, number)}
                  >
                    {SIGNS[mark][0]}
                  </button>
                </td>
              ))}
              <td>{pointsOf(cells)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function Marking({ deck, id }: { deck: Deck; id: string }): JSX.Element {
  const { notices } = usePage();
  const decks = useDecks();
  const book = useMemo(() => new ClassBook(id, decks.classes, notices), [id]);
  const codes = book.codes.value;
  const job = useJob(
    codes.length > 0 ? (ask) => ask('markClass', { deck, pasted: codes.join('\n') }) : null,
    [deck, codes],
    'slow',
  );
  const marked = job.value && book.withOwnMarks(job.value);
  const [opened, setOpened] = useState<{ row: number; number: number } | null>(null);
  const student = opened && marked?.students[opened.row];
  return (
    <TextScreen
      wide
      header={
        <PlayerHeader
          title={`Marking: ${deck.title}`}
          exit={{ label: 'Back to the slides', go: () => (decks.view.value = 'slides') }}
        />
      }
    >
      <Intake book={book} />
      <JobStatus job={job} label="Judging every reply…" />
      {!marked && (
        <p class="muted">
          A code holds replies, never marks: each is judged again here. The codes stay in this browser until you remove
          them.
        </p>
      )}
      {marked && marked.remarks.length > 0 && (
        <ul class="callout remarks" aria-label="Remarks">
          {marked.remarks.map(translate).map((remark) => (
            <li key={remark}>{remark}</li>
          ))}
        </ul>
      )}
      {marked && (
        <div class="row">
          <h2>{counted(marked.students.length, 'student')}</h2>
          {marked.students.length > 0 && (
            <button
              type="button"
              onClick={() =>
                download(`${fileStem(deck.title)}-marks.csv`, `\uFEFF${writeTable(marksTable(deck, marked))}`)
              }
            >
              Export as CSV
            </button>
          )}
          <RemoveButton what="all hand-ins" label="Remove all" onRemove={() => book.clear()} />
        </div>
      )}
      {marked && marked.students.length > 0 && (
        <>
          <p class="muted small">
            {Object.values(SIGNS)
              .map((entry) => entry.join(' '))
              .join(' · ')}
            . A cell shows that reply on its network. A question’s button presents its common mistakes, without names.
          </p>
          <MarksTable deck={deck} students={marked.students} onOpen={(row, number) => setOpened({ row, number })} />
        </>
      )}
      {opened && student && (
        <ReplyDialog
          deck={deck}
          student={student}
          number={opened.number}
          onMark={(mark) => book.mark(student, opened.number, mark)}
          onNext={marked?.students[opened.row + 1] && (() => setOpened({ ...opened, row: opened.row + 1 }))}
          onClose={() => setOpened(null)}
        />
      )}
    </TextScreen>
  );
}
