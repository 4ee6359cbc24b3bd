import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Assignment, Homework } from '../../decks/assignment';
import { writeHomework } from '../../decks/homework-format';
import { packHomework } from '../../decks/packing';
import { studentsCopy } from '../../decks/students-copy';
import { download, fileStem } from '../../state/files';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { useDecks } from '../decks/use-decks';
import { LinkBox } from '../dialogs/LinkBox';

export function HomeworkLinkDialog({ id, assignment }: { id: string; assignment: Assignment }): JSX.Element {
  const { assignments } = useDecks();
  const { points, scale, deck, ...terms } = assignment;
  const job = useJob(
    async (ask): Promise<Homework> => ({ ...terms, deck: await studentsCopy(ask, deck) }),
    [assignment],
    'files',
  );
  const copy = job.value;
  return (
    <Dialog title={t`Give this homework to your students`}>
      <div class="callout stack tight">
        <p>
          <b>{t`First save the assignment’s file.`}</b>{' '}
          {t`You need the assignment to mark the answers, and it is saved only in this browser. Safari deletes a site’s data after seven days without a visit. The file holds the keys, so do not give it to students.`}
        </p>
        <div class="row">
          <button type="button" data-once onClick={() => assignments.saveFile(id)}>
            {t`Save the assignment’s file`}
          </button>
        </div>
      </div>
      <h3>{t`For the students`}</h3>
      <p class="muted small">{t`The link contains your slides’ networks, with their titles and names.`}</p>
      <JobStatus job={job} label={t`Making the students’ copy…`} />
      {copy && (
        <LinkBox
          make={async (ask) => ({ homework: await packHomework(ask, copy) })}
          question={[copy]}
          saveFile={() => download(`${fileStem(deck.title)}.antidim-homework.json`, writeHomework(copy))}
        />
      )}
    </Dialog>
  );
}
