import { msg, plural, t } from '@lingui/core/macro';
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
import { listOf } from '../../i18n/lists';
import { type Message, plain, translate } from '../../i18n/translate';
import { LIMITS } from '../../model/limits';
import { download, fileStem } from '../../state/files';
import { Gradebook } from '../../state/gradebook';
import { usePage } from '../context';
import { useJob, useListener } from '../controls/hooks';
import { RemoveButton } from '../controls/RemoveButton';
import { JobStatus } from '../controls/TaskStatus';
import { PlayerHeader } from '../player/PlayerHeader';
import { Projector, ProjectorWait } from '../player/Projector';
import { TextScreen } from '../shell/TextScreen';
import { ReplyDialog } from './ReplyDialog';
import { useDecks } from './use-decks';

const SIGNS: Record<Cell['mark'], readonly [sign: string, meaning: Message]> = {
  right: ['✓', msg`right`],
  partly: ['½', msg`works, but not the fewest`],
  wrong: ['✗', msg`wrong`],
  open: ['?', msg`for you to mark`],
  blank: ['–', msg`no reply`],
};

function Intake({ book }: { book: Gradebook }): JSX.Element {
  const { notices } = usePage();
  const [typed, setTyped] = useState('');
  function take(text: string): boolean {
    try {
      notices.dismiss();
      const { repeated } = book.add(text);
      if (repeated > 0)
        notices.inform(
          t`${plural(repeated, { one: '# code was', other: '# codes were' })} here already. Each counts once.`,
        );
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
      notices.complain(t`There is no code in ${{ files: plain(listOf(useless)) }}. The other files are marked.`);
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
        aria-label={t`Hand-in codes`}
        rows={2}
        placeholder={t`Paste the students’ codes here, with any text around them, or drop their files.`}
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      {typed && (
        <button type="button" class="primary" onClick={() => take(typed) && setTyped('')}>
          {t`Mark them`}
        </button>
      )}
      <label class="button">
        {t`Choose files…`}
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
  const { router } = usePage();
  return (
    <section class="scrolls" aria-label={t`Marks`} tabindex={0}>
      <table class="marks">
        <thead>
          <tr>
            <th scope="col">{t`Student`}</th>
            {questionSlides(deck).map((index, number) => (
              <th key={number} scope="col">
                <button
                  type="button"
                  aria-label={t`Present the mistakes in question ${{ number: index + 1 }}`}
                  onClick={() => router.present({ of: String(number) })}
                >
                  {t`Q${{ number: index + 1 }}`}
                </button>
                <span>{t`${{ count: countMarked(repliesTo(students, number), 'right') }} right`}</span>
              </th>
            ))}
            <th scope="col">{t`Points`}</th>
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
                    aria-label={t`${name}, question ${{ number: (questionSlides(deck)[number] ?? 0) + 1 }}: ${{ mark: SIGNS[mark][1] }}`}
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
  const { notices, store, router } = usePage();
  const decks = useDecks();
  const book = useMemo(() => new Gradebook(store, id), [id]);
  const codes = book.codes.value;
  const job = useJob(
    codes.length > 0 ? (ask) => ask('markClass', { deck, pasted: codes.join('\n') }) : null,
    [deck, codes],
    'slow',
  );
  const marked = job.value && book.withOwnMarks(job.value);
  const [opened, setOpened] = useState<{ row: number; number: number } | null>(null);
  const student = opened && marked?.students[opened.row];
  const presented = codes.length > 0 ? router.presentation.value?.of : undefined;
  const mistakes = useMemo(
    () => marked && presented !== undefined && mistakesOf(deck, marked.students, Number(presented)),
    [job.value, presented],
  );
  if (presented !== undefined)
    return mistakes ? <Projector playable={mistakes} /> : <ProjectorWait fault={job.task.error.value} />;
  const [students, handIns] = [marked?.students.length ?? 0, codes.length];
  return (
    <TextScreen
      wide
      header={
        <PlayerHeader
          title={t`Marking: ${{ title: deck.title }}`}
          exit={{ label: t`Back to the slides`, go: () => router.go(decks.editor) }}
        />
      }
    >
      {book.hasUnsaved && (
        <p class="callout error" role="alert">
          {t`Some hand-ins or marks are not saved, because the browser’s storage is full or blocked. Export the table before you leave.`}
        </p>
      )}
      <Intake book={book} />
      <JobStatus job={job} label={t`Judging every reply…`} />
      {!marked && (
        <p class="muted">
          {t`A code holds replies, never marks: each is judged again here. The codes stay in this browser until you remove them.`}
        </p>
      )}
      {marked && marked.remarks.length > 0 && (
        <ul class="callout remarks" aria-label={t`Remarks`}>
          {marked.remarks.map(translate).map((remark) => (
            <li key={remark}>{remark}</li>
          ))}
        </ul>
      )}
      {marked && (
        <div class="row">
          <h2>{t`${plural(students, { one: '# student', other: '# students' })}`}</h2>
          {marked.students.length > 0 && (
            <button
              type="button"
              onClick={() =>
                download(`${fileStem(deck.title)}-marks.csv`, `\uFEFF${writeTable(marksTable(deck, marked))}`)
              }
            >
              {t`Export as CSV`}
            </button>
          )}
          <RemoveButton
            label={t`Remove all`}
            question={() =>
              t`Remove ${plural(handIns, { one: 'the hand-in', other: 'all # hand-ins' })}, and the marks that you gave by hand?`
            }
            onRemove={() => notices.reportRemoval(t`The hand-ins and marks were removed.`, book.clear())}
          />
        </div>
      )}
      {marked && marked.students.length > 0 && (
        <>
          <p class="muted small">
            {Object.values(SIGNS)
              .map(([sign, meaning]) => `${sign} ${translate(meaning)}`)
              .join(' · ')}
            <br />
            {t`Press a mark to see that reply on its network. Press a question to present its common mistakes, without names.`}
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
