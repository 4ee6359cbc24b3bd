import { t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { EMPTY_DOC } from '../../model/document';
import { markedQuestion } from '../../slides/slide';
import { saveDeckFile } from '../../state/decks';
import { usePage } from '../context';
import { Icon } from '../controls/Icon';
import { TextField } from '../controls/TextField';
import { SetHomeworkDialog } from '../grading/SetHomeworkDialog';
import { HeaderAction, HeaderActions } from '../shell/Header';
import { Screen } from '../shell/Screen';
import { DeckShareDialog } from './DeckShareDialog';
import { EditorStage, type StageView } from './EditorStage';
import { type NetworkField, useEditedNetwork } from './edited-network';
import { Filmstrip } from './Filmstrip';
import { useImagePasteAndDrop } from './ImageFields';
import { LinkSizeNote } from './LinkSizeNote';
import { NetworkDialog } from './NetworkDialog';
import { NewSlideDialog } from './NewSlideDialog';
import { PrintDialog } from './PrintDialog';
import { SlideEditor } from './SlideEditor';
import { useDecks } from './use-decks';
import { useResolvedSlide } from './use-resolved-slide';

/** What the stage shows. Another slide starts with its preview. */
function useStageView(): [StageView, (view: StageView) => void] {
  const decks = useDecks();
  const chosen = useMemo(() => signal<StageView>('preview'), [decks.id.value, decks.place.value]);
  const slide = decks.slide.value;
  const isGone = chosen.value !== 'preview' && [undefined, EMPTY_DOC].includes(slide?.[chosen.value]);
  return [isGone ? 'preview' : chosen.value, (view) => (chosen.value = view)];
}

export function DeckEditor({ deck }: { deck: Deck }): JSX.Element {
  const { router } = usePage();
  const decks = useDecks();
  const [view, setView] = useStageView();
  const workspace = useEditedNetwork(view === 'second' ? 'second' : 'doc');
  const resolution = useResolvedSlide(decks.slide.value);
  useImagePasteAndDrop();
  // Another slide's fields start at the top.
  useLayoutEffect(() => document.querySelector('.panel')?.scrollTo(0, 0), [decks.place.value]);
  const [slide, dialog] = [decks.slide.value, router.dialog.value];
  const { id } = decks.editor;
  const [assignment] = decks.assignments.ofDeck(id);
  const asks = deck.slides.some(markedQuestion);
  const networkDialog = (field: NetworkField) =>
    slide && <NetworkDialog slide={slide} field={field} onChosen={() => setView(field)} />;
  const header = (
    <>
      <header class="header course">
        <button type="button" class="quiet all-decks" onClick={() => router.goToTab('decks')}>
          <Icon name="back" />
          {t`All decks`}
        </button>
        <h1 class="visually-hidden">{deck.title}</h1>
        <div class="deck-title-field">
          <TextField
            showsName
            class="deck-title"
            name={t`Deck’s title`}
            value={deck.title}
            onChange={(title) => decks.edit({ title }, { run: 'title' })}
          />
        </div>
        {decks.unsaved.value && <b class="danger small">{t`not saved`}</b>}
        <HeaderActions>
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
      <Filmstrip deck={deck} />
      <LinkSizeNote deck={deck} />
    </>
  );
  return (
    <>
      <Screen
        workspace={workspace}
        header={header}
        label={t`Slide`}
        history={decks}
        stage={(picture) => (
          <EditorStage slide={slide} resolution={resolution} view={view} onView={setView} picture={picture} />
        )}
      >
        {slide ? (
          <SlideEditor slide={slide} resolution={resolution} />
        ) : (
          <p>{t`This deck has no slides. Press “New slide” to add one.`}</p>
        )}
      </Screen>
      {dialog === 'new-slide' && <NewSlideDialog deck={deck} />}
      {dialog === 'slide-network' && networkDialog('doc')}
      {dialog === 'second-network' && networkDialog('second')}
      {dialog === 'share-deck' && <DeckShareDialog deck={deck} />}
      {dialog === 'homework' && <SetHomeworkDialog deck={deck} deckId={id} />}
      {dialog === 'print' && <PrintDialog deck={deck} onClose={() => router.closeDialog()} />}
    </>
  );
}
