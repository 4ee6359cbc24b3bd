import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { withoutNotes } from '../../decks/deck';
import { exerciseDeck } from '../../decks/exercise';
import { writeHomework } from '../../decks/homework-format';
import { type Opened, openDeckText, unpackDeck } from '../../decks/packing';
import { shippedDeck } from '../../decks/shipped';
import { placesFor } from '../../examples/laid-out';
import type { JobClient } from '../../jobs/bridge';
import { InputError } from '../../model/errors';
import { isDeckText, readSaved } from '../../model/saved';
import type { Screen, ScreenNamed } from '../../state/route';
import { Repository } from '../../storage/repository';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { TaskStatus } from '../controls/TaskStatus';
import { useDecks } from '../decks/use-decks';
import { HomeworkPlayer } from '../homework/HomeworkPlayer';
import { TextScreen } from '../shell/TextScreen';
import { DeckPlayer } from './DeckPlayer';
import { PlayerHeader } from './PlayerHeader';

async function openExercise(ask: JobClient, text: string): Promise<Opened> {
  const { doc, exercise } = readSaved(text);
  if (!exercise) throw new InputError(msg`This network has no exercise.`);
  return { deck: exerciseDeck({ ...doc, positions: doc.positions ?? (await placesFor(ask, doc.network)) }, exercise) };
}

/** `text` is the file's, if the address names a file that is still there. */
async function open(ask: JobClient, { from, id }: ScreenNamed<'play'>, text: string | undefined): Promise<Opened> {
  // This is the address in a built-in deck's QR codes, so it is for students.
  if (from === 'shipped') return { deck: withoutNotes(await shippedDeck(ask, id)) };
  if (from === 'exercise') return openExercise(ask, await ask('unpackText', { packed: id }));
  if (from === 'deck' || from === 'homework') return unpackDeck(ask, id);
  if (text === undefined)
    throw new InputError(
      msg`This address works only in the browser where its file was opened. Press Open, and choose the file.`,
    );
  return isDeckText(text) ? openDeckText(ask, text) : openExercise(ask, text);
}

/** A deck, homework, an assignment or an exercise, from a link or a file. */
export function OpenedDeck({ screen }: { screen: ScreenNamed<'play'> }): JSX.Element {
  const [page, decks] = [usePage(), useDecks()];
  const { router, store, notices } = page;
  const { from, id } = screen;
  const homeworkFiles = useMemo(() => {
    const complain = (): void =>
      notices.complain(t`The browser’s storage is full or blocked. After a reload, open the file again.`);
    return new Repository(store, 'antidim.homework.', complain);
  }, []);
  const text = from === 'file' ? page.tabFile(id).peek() : from === 'kept' ? homeworkFiles.text(id) : undefined;
  const job = useJob((ask) => open(ask, screen, text), [from, id], 'files');
  const [opened, fault] = [job.value, job.task.error.value];
  // A file is saved, and the address then names what was saved, so that it works after a restart too.
  const isToBeSaved = (from === 'file' && isDeckText(text ?? '')) || (opened && 'assignment' in opened);
  function save(file: Opened): Screen {
    if ('assignment' in file) return { name: 'mark', id: decks.assignments.import(file.assignment) };
    if ('homework' in file) {
      homeworkFiles.save(file.homework.id, writeHomework(file.homework));
      return { name: 'play', from: 'kept', id: file.homework.id };
    }
    decks.import(file.deck);
    return decks.editor;
  }
  useLayoutEffect(() => {
    if (!opened || !isToBeSaved) return;
    router.redirect(save(opened));
    page.tabFile(id).value = undefined;
  }, [opened]);
  if (opened && !isToBeSaved && 'homework' in opened)
    return <HomeworkPlayer homework={opened.homework} screen={screen} />;
  if (opened && !isToBeSaved && 'deck' in opened) return <DeckPlayer deck={opened.deck} screen={screen} />;
  return (
    <TextScreen header={<PlayerHeader exit={{ label: t`Leave`, go: () => router.goToTab('explore') }} />}>
      <TaskStatus task={job.task} label={t`Opening the deck…`} />
      {fault && (
        <p class="callout error" role="alert">
          {fault}
        </p>
      )}
    </TextScreen>
  );
}
