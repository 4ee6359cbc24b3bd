import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { readDeck } from '../../decks/format';
import { playableDeck } from '../../decks/playable';
import { shippedDeck } from '../../decks/shipped';
import { messageOf } from '../../model/errors';
import { download } from '../../state/files';
import type { ScreenNamed } from '../../state/route';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { PlayerHeader } from '../player/PlayerHeader';
import { Projector, ProjectorWait } from '../player/Projector';
import { TextScreen } from '../shell/TextScreen';
import { DeckEditor } from './DeckEditor';
import { DeckList } from './DeckList';
import { Marking } from './Marking';
import { useDecks } from './use-decks';

function ShippedPresentation({ id }: { id: string }): JSX.Element {
  const job = useJob(async (ask) => playableDeck(await shippedDeck(ask, id), id), [id], 'files');
  return job.value ? <Projector playable={job.value} /> : <ProjectorWait fault={job.task.error.value} />;
}

function faultOf(text: string): string {
  try {
    readDeck(text);
    return '';
  } catch (error) {
    return messageOf(error);
  }
}

function MissingDeck({ id }: { id: string }): JSX.Element {
  const { router } = usePage();
  const text = useDecks().saved.text(id);
  return (
    <TextScreen header={<PlayerHeader exit={{ label: t`All decks`, go: () => router.goToTab('decks') }} />}>
      <p class="callout error row spread" role="alert">
        {text === undefined
          ? t`This deck is not saved in this browser. It has been removed, or it was made in another browser.`
          : t`This deck could not be opened, and is left as it was. ${{ reason: faultOf(text) }}`}
        {text !== undefined && (
          <button type="button" onClick={() => download('recovered.antidim-deck.json', text)}>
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
  if (!deck || !playable) return <MissingDeck id={screen.id} />;
  if (screen.name === 'mark') return <Marking deck={deck} id={screen.id} />;
  return presentation ? (
    <Projector playable={playable} onEnd={(slide) => decks.select(slide)} />
  ) : (
    <DeckEditor deck={deck} />
  );
}
