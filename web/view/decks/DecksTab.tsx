import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { readDeck } from '../../decks/format';
import { readAssignment } from '../../decks/homework-format';
import { playableDeck } from '../../decks/playable';
import { shippedDeck } from '../../decks/shipped';
import { messageOf } from '../../model/errors';
import { download } from '../../state/files';
import type { ScreenNamed } from '../../state/route';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { AssignmentScreen } from '../grading/AssignmentScreen';
import { PlayerHeader } from '../player/PlayerHeader';
import { Projector, ProjectorWait } from '../player/Projector';
import { TextScreen } from '../shell/TextScreen';
import { DeckEditor } from './DeckEditor';
import { DeckList } from './DeckList';
import { useDecks } from './use-decks';

function ShippedPresentation({ id }: { id: string }): JSX.Element {
  const job = useJob(async (ask) => playableDeck(await shippedDeck(ask, id), id), [id], 'files');
  return job.value ? <Projector playable={job.value} /> : <ProjectorWait fault={job.task.error.value} />;
}

function faultOf(read: (text: string) => unknown, text: string): string {
  try {
    read(text);
    return '';
  } catch (error) {
    return messageOf(error);
  }
}

/** For a deck or an assignment that is not there, or cannot be read. */
function Missing({ screen: { name, id } }: { screen: ScreenNamed<'edit' | 'mark'> }): JSX.Element {
  const { router } = usePage();
  const decks = useDecks();
  const [{ saved }, read] = name === 'edit' ? [decks, readDeck] : [decks.assignments, readAssignment];
  const text = saved.text(id);
  return (
    <TextScreen header={<PlayerHeader exit={{ label: t`All decks`, go: () => router.goToTab('decks') }} />}>
      <p class="callout error row spread" role="alert">
        {text === undefined
          ? t`This is not saved in this browser. It has been removed, or it was made in another browser. If you have its file, use Open.`
          : t`This could not be opened. It has not been changed. ${{ reason: faultOf(read, text) }}`}
        {text !== undefined && (
          <button type="button" onClick={() => download('recovered.antidim.json', text)}>
            {t`Download it`}
          </button>
        )}
      </p>
    </TextScreen>
  );
}

export function DecksTab({ screen }: { screen: ScreenNamed<'decks' | 'edit' | 'mark'> }): JSX.Element {
  const [{ router }, decks] = [usePage(), useDecks()];
  const [deck, presentation] = [decks.deck.value, router.presentation.value];
  const playable = useMemo(() => deck && playableDeck(deck), [deck]);
  if (screen.name === 'decks') return presentation?.of ? <ShippedPresentation id={presentation.of} /> : <DeckList />;
  if (screen.name === 'mark') {
    const book = decks.assignments.book(screen.id);
    const assignment = book.assignment.value;
    return assignment ? (
      <AssignmentScreen key={screen.id} book={book} assignment={assignment} />
    ) : (
      <Missing screen={screen} />
    );
  }
  if (!deck || !playable) return <Missing screen={screen} />;
  return presentation ? (
    <Projector playable={playable} onEnd={(slide) => decks.select(slide)} />
  ) : (
    <DeckEditor deck={deck} />
  );
}
