import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Deck, newDeck } from '../../decks/deck';
import { readDeck } from '../../decks/format';
import { playableDeck } from '../../decks/playable';
import { SHIPPED, shippedDeck } from '../../decks/shipped';
import { STUDY_GROUP } from '../../examples/study-group';
import { counted } from '../../i18n/legacy';
import { translate } from '../../i18n/translate';
import { newSlide } from '../../slides/slide';
import { type Entry, savedWhen } from '../../storage/shelf';
import { usePage } from '../context';
import { RemoveButton } from '../controls/RemoveButton';
import { Header } from '../shell/Header';
import { usePasteAndDrop } from '../shell/paste-and-drop';
import { TextScreen } from '../shell/TextScreen';
import { useDecks } from './use-decks';

function deckIn({ text }: Entry): Deck | undefined {
  try {
    return readDeck(text);
  } catch {
    // Opening it says why, and offers it as a file.
    return undefined;
  }
}

function Row({ entry }: { entry: Entry }): JSX.Element {
  const decks = useDecks();
  const deck = useMemo(() => deckIn(entry), [entry.text]);
  const title = deck?.title ?? 'Unreadable deck';
  return (
    <li>
      <button type="button" class="quiet entry" onClick={() => decks.open(entry)}>
        <b>{title}</b>
        <span class="muted small">
          {deck && `${counted(deck.slides.length, 'slide')} · `}
          {savedWhen(entry)}
        </span>
      </button>
      <RemoveButton what={title} onRemove={() => decks.remove(entry.id)} />
    </li>
  );
}

export function DeckList(): JSX.Element {
  const page = usePage();
  const decks = useDecks();
  usePasteAndDrop(page);
  const entries = useMemo(() => decks.shelf.entries(), [decks.shelf.changes.value]);
  const withShipped = (id: string, use: (deck: Deck) => void): Promise<boolean> =>
    page.own.load(async (options) => use(await shippedDeck(page.workers.files.client(options), id)));
  function create(): void {
    const doc = page.own.editor.doc.peek();
    decks.create(newDeck('My deck', [newSlide(doc.positions && doc.positions.length > 1 ? doc : STUDY_GROUP)]));
  }
  return (
    <TextScreen header={<Header />}>
      <p>
        <b>A deck is your own row of slides and questions.</b> Present it with a clicker, set it as homework and mark
        what comes back, or print it. “Add to deck”, on any other screen, makes a slide of what you see.
      </p>
      <section class="stack tight">
        <div class="row spread">
          <h2>Your decks</h2>
          <button type="button" class="primary" onClick={create}>
            New deck
          </button>
        </div>
        {entries.length === 0 && (
          <p class="muted">None yet. They are kept in this browser, and a deck’s file opens with Open.</p>
        )}
        <ul class="entries">
          {entries.map((entry) => (
            <Row key={entry.id} entry={entry} />
          ))}
        </ul>
      </section>
      <section class="stack tight">
        <h2>Ready to use</h2>
        {Object.entries(SHIPPED).map(([id, { title, outline }]) => (
          <div key={id} class="row shipped">
            <p>
              <b>{translate(title)}</b> <span class="muted small">{counted(outline().length, 'slide')}</span>
            </p>
            <button
              type="button"
              aria-label={`Present ${translate(title)}`}
              onClick={() => withShipped(id, (deck) => page.present(playableDeck(deck, id)))}
            >
              Present
            </button>
            <button
              type="button"
              aria-label={`Copy and change ${translate(title)}`}
              onClick={() => withShipped(id, (deck) => decks.create(deck))}
            >
              Copy and change
            </button>
          </div>
        ))}
      </section>
    </TextScreen>
  );
}
