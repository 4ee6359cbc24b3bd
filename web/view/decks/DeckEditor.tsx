import { t } from '@lingui/core/macro';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { markedQuestion } from '../../slides/slide';
import { saveDeckFile } from '../../state/decks';
import type { Workspace } from '../../state/workspace';
import { usePage } from '../context';
import { IconButton } from '../controls/Icon';
import { TextField } from '../controls/TextField';
import { SetHomeworkDialog } from '../grading/SetHomeworkDialog';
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
  const { router } = usePage();
  const decks = useDecks();
  const workspace = useEditedNetwork();
  const [slide, dialog] = [decks.slide.value, router.dialog.value];
  const { id } = decks.editor;
  const [assignment] = decks.assignments.ofDeck(id);
  const asks = deck.slides.some(markedQuestion);
  const header = (
    <>
      <header class="header course">
        <IconButton icon="back" label={t`All decks`} onClick={() => router.goToTab('decks')} />
        <h1 class="visually-hidden">{deck.title}</h1>
        <TextField
          class="deck-title"
          name={t`Deck’s title`}
          value={deck.title}
          onChange={(title) => decks.edit({ title }, { run: 'title' })}
        />
        {decks.unsaved.value && <b class="danger small">{t`not saved`}</b>}
        <HeaderActions>
          <HeaderAction label={t`Add from Explore`} onClick={() => router.goToTab('explore')} />
          <HeaderAction label={t`Save file`} onClick={() => saveDeckFile(deck)} />
          {slide && <HeaderAction label={t`Share`} onClick={() => router.openDialog('share-deck')} />}
          {slide && <HeaderAction label={t`Print`} onClick={() => router.openDialog('print')} />}
          {asks && <HeaderAction label={t`Homework`} onClick={() => router.openDialog('homework')} />}
          {asks && (
            <HeaderAction label={t`Mark`} onClick={() => router.go({ name: 'mark', id: assignment?.id ?? id })} />
          )}
          {slide && (
            <HeaderAction
              label={decks.place.value > 0 ? t`Present from here` : t`Present`}
              onClick={() => router.present({ slide: decks.place.peek() })}
            />
          )}
        </HeaderActions>
      </header>
      {slide && <Filmstrip deck={deck} />}
    </>
  );
  return (
    <>
      <Screen workspace={workspace} header={header} label={t`Slide`} history={decks}>
        {slide ? (
          <SlideEditor slide={slide} />
        ) : (
          <p>{t`This deck has no slides. Set something up in Explore, Solve or Attack, and press “Add to deck”.`}</p>
        )}
      </Screen>
      {dialog === 'share-deck' && <DeckShareDialog deck={deck} />}
      {dialog === 'homework' && <SetHomeworkDialog deck={deck} deckId={id} />}
      {dialog === 'print' && <PrintDialog deck={deck} onClose={() => router.closeDialog()} />}
    </>
  );
}
