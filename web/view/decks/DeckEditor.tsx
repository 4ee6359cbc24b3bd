import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { playableDeck } from '../../decks/playable';
import { DECK_LIMITS } from '../../model/limits';
import { saveDeckFile } from '../../state/decks';
import type { Workspace } from '../../state/workspace';
import { usePage } from '../context';
import { IconButton } from '../controls/Icon';
import { useSlideWorkspace } from '../player/slide-hooks';
import { HeaderAction, HeaderActions } from '../shell/Header';
import { Screen } from '../shell/Screen';
import { DeckShareDialog } from './DeckShareDialog';
import { Filmstrip } from './Filmstrip';
import { PrintDialog } from './PrintDialog';
import { SlideEditor } from './SlideEditor';
import { useDecks } from './use-decks';

/** A workspace on the chosen slide's network. Its edits become the deck's, and the deck's undo reaches it. */
function useEditedNetwork(): Workspace {
  const decks = useDecks();
  const doc = decks.slide.value?.doc;
  const workspace = useSlideWorkspace(doc, `${decks.id.value} ${decks.place.value} ${doc === undefined}`);
  const { editor } = workspace;
  const agreed = useRef(doc);
  useLayoutEffect(() => {
    agreed.current = doc;
    if (doc && doc !== editor.doc.peek()) editor.edit(() => doc, { reframe: doc.title !== editor.doc.peek().title });
  }, [doc, workspace]);
  useLayoutEffect(
    () =>
      effect(() => {
        const edited = editor.doc.value;
        if (agreed.current && edited !== agreed.current) decks.editSlide({ doc: edited });
      }),
    [workspace],
  );
  return workspace;
}

export function DeckEditor({ deck }: { deck: Deck }): JSX.Element {
  const page = usePage();
  const decks = useDecks();
  const workspace = useEditedNetwork();
  const [dialog, setDialog] = useState<'share' | 'homework' | 'print' | null>(null);
  const [slide, close] = [decks.slide.value, (): void => setDialog(null)];
  const asks = deck.slides.some(({ question }) => question);
  const header = (
    <>
      <header class="header course">
        <IconButton icon="back" label="All decks" onClick={() => (decks.view.value = 'list')} />
        <h1 class="visually-hidden">{deck.title}</h1>
        <input
          class="deck-title"
          aria-label="Deck’s title"
          maxlength={DECK_LIMITS.text}
          value={deck.title}
          onInput={({ currentTarget }) => decks.edit({ title: currentTarget.value }, { run: 'title' })}
        />
        {decks.unsaved.value && <b class="danger small">not saved</b>}
        <HeaderActions>
          <HeaderAction label="Add from Explore" onClick={() => page.goTo('explore')} />
          <HeaderAction label="Save file" onClick={() => saveDeckFile(deck)} />
          {slide && <HeaderAction label="Share" onClick={() => setDialog('share')} />}
          {slide && <HeaderAction label="Print" onClick={() => setDialog('print')} />}
          {asks && <HeaderAction label="Homework" onClick={() => setDialog('homework')} />}
          {asks && <HeaderAction label="Mark" onClick={() => (decks.view.value = 'marks')} />}
          {slide && (
            <HeaderAction
              label={decks.place.value > 0 ? 'Present from here' : 'Present'}
              onClick={() => page.present(playableDeck(deck), decks.place.peek(), (index) => decks.select(index))}
            />
          )}
        </HeaderActions>
      </header>
      {slide && <Filmstrip deck={deck} />}
    </>
  );
  return (
    <>
      <Screen workspace={workspace} header={header} label="Slide" history={decks}>
        {slide ? (
          <SlideEditor slide={slide} />
        ) : (
          <p>This deck has no slides. Set something up in Explore, Solve or Attack, and press “Add to deck”.</p>
        )}
      </Screen>
      {(dialog === 'share' || dialog === 'homework') && (
        <DeckShareDialog deck={deck} homework={dialog === 'homework'} onClose={close} />
      )}
      {dialog === 'print' && <PrintDialog deck={deck} onClose={close} />}
    </>
  );
}
