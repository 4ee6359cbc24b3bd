import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { newDeck } from '../../decks/deck';
import { writeDeck } from '../../decks/format';
import { DECK_LIMITS } from '../../model/limits';
import { textWithin } from '../../model/schema';
import { newSlide, type Slide, type SlideContent } from '../../slides/slide';
import type { Workspace } from '../../state/workspace';
import { contentId } from '../../storage/repository';
import { usePage } from '../context';
import { HeaderAction } from '../shell/Header';
import { useDecks } from './use-decks';

/** A slide's defence usually searches less than the lab does. A captured one must find what is on screen. */
function withFullSearch(exhibit: SlideContent): SlideContent {
  if (exhibit.kind !== 'lab' || !exhibit.defence || !('k' in exhibit.defence)) return exhibit;
  return { ...exhibit, defence: { ...exhibit.defence, effort: 1 } };
}

function captured({ editor, graphView }: Workspace): Slide {
  const { exhibit = { kind: 'network' }, preview, question } = graphView.overrides.peek();
  const doc = editor.doc.peek();
  const attackers = exhibit.kind === 'network' ? (preview?.attackers ?? doc.attackers) : [];
  return newSlide(
    { ...doc, attackers, question: question ?? doc.question },
    {
      exhibit: withFullSearch(exhibit),
      names: !graphView.namesHidden.peek(),
      crowds: graphView.resultsHidden.peek() ? 'later' : 'shown',
    },
  );
}

/** Turns what is on screen into a slide: to keep in a deck, or to present at once. */
export function CaptureActions(): JSX.Element | null {
  const page = usePage();
  const decks = useDecks();
  const { own, notices, router } = page;
  const doc = own.editor.doc.value;
  if (!doc.positions || doc.positions.length < 2) return null;
  function add(): void {
    if (!decks.add(captured(own))) return;
    const [title = '', number] = [decks.deck.peek()?.title, decks.place.peek() + 1];
    notices.inform(t`Added to “${title}”, as slide ${number}.`, [
      { label: t`Open the deck`, run: () => router.go(decks.editor) },
    ]);
  }
  function present(): void {
    // A network's title has no limit, and a deck with a longer one could not be read.
    const title = doc.title.length > DECK_LIMITS.text ? `${textWithin(doc.title, DECK_LIMITS.text - 1)}…` : doc.title;
    const text = writeDeck(newDeck(title, [{ ...captured(own), caption: title }]));
    page.tabFile(contentId(text)).value = text;
    router.present({ of: contentId(text) });
  }
  return (
    <>
      <HeaderAction label={t`Add to deck`} onClick={add} />
      <HeaderAction label={t`Present`} onClick={present} />
    </>
  );
}
