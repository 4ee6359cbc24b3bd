import type { JSX } from 'preact';
import { DeckEditor } from './DeckEditor';
import { DeckList } from './DeckList';
import { Marking } from './Marking';
import { useDecks } from './use-decks';

export function DecksTab(): JSX.Element {
  const decks = useDecks();
  const [deck, id, view] = [decks.deck.value, decks.id.value, decks.view.value];
  if (!deck || !id || view === 'list') return <DeckList />;
  return view === 'marks' ? <Marking deck={deck} id={id} /> : <DeckEditor deck={deck} />;
}
