import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { exerciseDeck } from '../../decks/exercise';
import { writeDeck } from '../../decks/format';
import { openDeckText, unpackDeck } from '../../decks/packing';
import { shippedDeck } from '../../decks/shipped';
import { placesFor } from '../../examples/laid-out';
import type { JobClient } from '../../jobs/bridge';
import { InputError } from '../../model/errors';
import { isDeckText, readSaved } from '../../model/saved';
import type { ScreenNamed } from '../../state/route';
import { Repository } from '../../storage/repository';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { TaskStatus } from '../controls/TaskStatus';
import { useDecks } from '../decks/use-decks';
import { TextScreen } from '../shell/TextScreen';
import { DeckPlayer } from './DeckPlayer';
import { Homework } from './Homework';
import { PlayerHeader } from './PlayerHeader';

async function openExercise(ask: JobClient, text: string): Promise<Deck> {
  const { doc, exercise } = readSaved(text);
  if (!exercise) throw new InputError(msg`This network has no exercise.`);
  return exerciseDeck({ ...doc, positions: doc.positions ?? (await placesFor(ask, doc.network)) }, exercise);
}

/** `text` is the file's, if the address names a file that is still there. */
async function deckOf(ask: JobClient, { from, id }: ScreenNamed<'play'>, text: string | undefined): Promise<Deck> {
  if (from === 'shipped') return shippedDeck(ask, id);
  if (from === 'exercise') return openExercise(ask, await ask('unpackText', { packed: id }));
  if (from === 'deck' || from === 'homework') return unpackDeck(ask, id);
  if (text === undefined)
    throw new InputError(msg`This address works only where its file was opened. Open the file here, with Open.`);
  return isDeckText(text) ? openDeckText(ask, text) : openExercise(ask, text);
}

/** A deck, homework or an exercise, from a link or a file. */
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
  const job = useJob((ask) => deckOf(ask, screen, text), [from, id], 'files');
  const [deck, fault] = [job.value, job.task.error.value];
  // A deck's file is saved, and the address then names the saved deck, so that it works after a restart too.
  const isToBeSaved = from === 'file' && isDeckText(text ?? '');
  useLayoutEffect(() => {
    if (!deck || !isToBeSaved) return;
    if (deck.homework) homeworkFiles.save(deck.homework, writeDeck(deck));
    else decks.import(deck);
    router.redirect(deck.homework ? { name: 'play', from: 'kept', id: deck.homework } : decks.editor);
    page.tabFile(id).value = undefined;
  }, [deck]);
  if (deck?.homework && !isToBeSaved) return <Homework deck={deck} homework={deck.homework} screen={screen} />;
  if (deck && !isToBeSaved) return <DeckPlayer deck={deck} screen={screen} />;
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
