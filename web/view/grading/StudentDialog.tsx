import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { GradedStudent } from '../../decks/grading';
import { formatTime } from '../../i18n/numbers';
import type { Gradebook } from '../../state/gradebook';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { RemoveButton } from '../controls/RemoveButton';
import { TextField } from '../controls/TextField';

interface Props {
  readonly book: Gradebook;
  readonly student: GradedStudent;
  readonly onNext: (() => void) | undefined;
}

export function StudentDialog({ book, student, onNext }: Props): JSX.Element {
  const { notices, router } = usePage();
  const { key, name, identifier, codes, isLate } = student;
  const [date, earlier] = [formatTime(1000 * student.time), codes.length - 1];
  function remove(): void {
    router.closeDialog();
    notices.reportRemoval(t`The latest hand-in of ${name} was removed.`, book.removeCodes(codes.slice(-1)));
  }
  return (
    <Dialog title={identifier ? `${name} (${identifier})` : name}>
      <p>
        {isLate
          ? t`Handed in late, on ${date} by the student’s clock.`
          : t`Handed in on ${date} by the student’s clock.`}{' '}
        {earlier > 0 &&
          t`${plural(earlier, { one: '# earlier hand-in does', other: '# earlier hand-ins do' })} not count.`}
      </p>
      <TextField
        key={key}
        showsName
        name={t`Your comment for the student`}
        rows={4}
        value={student.comment}
        onChange={(comment) => book.setComment(student.commentKey, comment)}
      />
      <div class="row">
        {onNext && (
          <button type="button" onClick={onNext}>
            {t`Next student`}
          </button>
        )}
        <RemoveButton
          key={key}
          label={t`Remove this hand-in`}
          question={() =>
            earlier > 0
              ? t`Remove the latest hand-in? The one before it will count.`
              : t`Remove this hand-in? The student’s row and grade go with it.`
          }
          onRemove={remove}
        />
      </div>
    </Dialog>
  );
}
