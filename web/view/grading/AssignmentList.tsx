import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { SavedAssignment } from '../../decks/homework-format';
import { formatTime } from '../../i18n/numbers';
import { usePage } from '../context';
import { RemoveButton } from '../controls/RemoveButton';
import { useDecks } from '../decks/use-decks';

function Row({ assignment: { id, setAt, homework } }: { assignment: SavedAssignment }): JSX.Element {
  const [{ router, notices }, { assignments }] = [usePage(), useDecks()];
  const [{ title }, handIns] = [homework.deck, assignments.book(id).codes.value.length];
  return (
    <li>
      <button type="button" class="quiet entry" onClick={() => router.go({ name: 'mark', id })}>
        <b>{title}</b>
        <span class="muted small">{t`${plural(handIns, { one: '# hand-in', other: '# hand-ins' })} · set on ${{ date: formatTime(setAt) }}`}</span>
      </button>
      <RemoveButton
        compact
        label={t`Remove the assignment ${title}`}
        question={() =>
          t`Remove this assignment, with ${plural(handIns, { one: '# hand-in', other: '# hand-ins' })} and all grades and comments? After that, you can mark its codes only if you have the assignment’s file.`
        }
        onRemove={() => notices.reportRemoval(t`The assignment “${title}” was removed.`, assignments.remove(id))}
      />
    </li>
  );
}

export function AssignmentList(): JSX.Element | null {
  const assignments = useDecks().assignments.list.value;
  if (assignments.length === 0) return null;
  return (
    <section class="stack tight">
      <h2>{t`Homework that you have set`}</h2>
      <ul class="entries assignments">
        {assignments.map((assignment) => (
          <Row key={assignment.id} assignment={assignment} />
        ))}
      </ul>
    </section>
  );
}
