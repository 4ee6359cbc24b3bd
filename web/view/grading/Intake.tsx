import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import * as v from 'valibot';
import { codesIn } from '../../decks/hand-in';
import { kindOfText, readAssignment } from '../../decks/homework-format';
import { decodeText } from '../../formats/text/decode';
import { listOf } from '../../i18n/lists';
import { plain } from '../../i18n/translate';
import { messageOf, unlessRefused } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { Added, Gradebook } from '../../state/gradebook';
import { takeRosterFile } from '../../state/roster';
import { usePage } from '../context';
import { useListener } from '../controls/hooks';
import { useDecks } from '../decks/use-decks';
import { dialogIsOpen } from '../shell/page-keys';

function describe({ repeated, elsewhere }: Added): string[] {
  return [
    ...(repeated > 0
      ? [t`${plural(repeated, { one: '# code was', other: '# codes were' })} here already. Each counts once.`]
      : []),
    ...elsewhere.map(
      ({ book }) =>
        t`Some codes are for “${{ title: book.assignment.peek()?.deck.title ?? '' }}”, so they were added there.`,
    ),
  ];
}

/** Takes the students' codes: typed, pasted or dropped anywhere on the screen, or in files. */
export function Intake({ book }: { book: Gradebook }): JSX.Element {
  const [{ notices, router, tabState }, { assignments }] = [usePage(), useDecks()];
  const typed = tabState.signal(`codes.${book.id}`, v.string(), '');
  /** An assignment's file holds codes too. Taken as codes, it would lose its marks and its corrected keys. */
  function takeAssignment(text: string): boolean {
    if (!text.trimStart().startsWith('{') || kindOfText(text) !== 'assignment') return false;
    const id = assignments.import(readAssignment(text));
    if (id !== book.id) router.go({ name: 'mark', id });
    notices.inform(t`The assignment’s file was opened, with its hand-ins and marks.`);
    return true;
  }
  /** `faults` are about files that came with the text. Returns whether the text had codes. */
  function take(text: string, faults: readonly string[] = []): boolean {
    notices.dismiss();
    try {
      if (takeAssignment(text)) return true;
      const news = text === '' && faults.length > 0 ? [] : describe(book.add(text));
      if (faults.length > 0) notices.complain([...faults, ...news].join(' '));
      else if (news.length > 0) notices.inform(news.join(' '));
      return true;
    } catch (error) {
      notices.complain(error);
      return false;
    }
  }
  function takeTyped(): void {
    if (take(typed.peek())) typed.value = '';
  }
  /** A newer worksheet repeats the earlier codes, so repeats are no news there. */
  function reportElsewhere(added: Added): void {
    if (added.elsewhere.length > 0) notices.inform(describe({ ...added, repeated: 0 }).join(' '));
  }
  async function takeFiles(files: readonly File[]): Promise<void> {
    notices.dismiss();
    const [texts, useless, faults]: [string[], string[], string[]] = [[], [], []];
    for (const file of files) {
      try {
        const bytes = new Uint8Array(file.size > LIMITS.bytes ? [] : await file.arrayBuffer());
        if (takeRosterFile(book, file.name, bytes, reportElsewhere)) continue;
        const text = unlessRefused(() => decodeText(bytes).text) ?? '';
        if (takeAssignment(text)) continue;
        if (codesIn(text).length > 0) texts.push(text);
        else if (/\.csv$/i.test(file.name))
          faults.push(
            t`“${{ name: file.name }}” has no code, and it was not recognised as Moodle’s grading worksheet or Canvas’s gradebook. Download one of those, and drop it in unchanged.`,
          );
        else useless.push(t`“${{ name: file.name }}”`);
      } catch (error) {
        faults.push(t`“${{ name: file.name }}” could not be used. ${{ reason: messageOf(error) }}`);
      }
    }
    if (useless.length > 0) faults.push(t`There is no code in ${{ files: plain(listOf(useless)) }}.`);
    if (texts.length + faults.length > 0) take(texts.join('\n'), faults);
  }
  function takeTransfer(event: Event, transfer: DataTransfer | null): void {
    if (dialogIsOpen()) return;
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
        value={typed.value}
        onInput={({ currentTarget }) => (typed.value = currentTarget.value)}
      />
      {typed.value && (
        <button type="button" class="primary" onClick={takeTyped}>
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
