import type { JSX } from 'preact';
import { newDeck } from '../../decks/deck';
import { playableDeck } from '../../decks/playable';
import { newSlide, type Slide } from '../../slides/slide';
import type { Workspace } from '../../state/workspace';
import { usePage } from '../context';
import { HeaderAction } from '../shell/Header';
import { useDecks } from './use-decks';

function captured({ editor, graphView }: Workspace): Slide {
  const { exhibit = { kind: 'network' }, preview, question } = graphView.overrides.peek();
  const doc = editor.doc.peek();
  const attackers = exhibit.kind === 'network' ? (preview?.attackers ?? doc.attackers) : [];
  return newSlide(
    { ...doc, attackers, question: question ?? doc.question },
    { exhibit, names: !graphView.namesHidden.peek(), crowds: graphView.resultsHidden.peek() ? 'later' : 'shown' },
  );
}

/** Turns what is on screen into a slide: to keep in a deck, or to present at once. */
export function CaptureActions(): JSX.Element | null {
  const page = usePage();
  const decks = useDecks();
  const { own, notices } = page;
  const { title, positions } = own.editor.doc.value;
  if (!positions || positions.length < 2) return null;
  function add(): void {
    if (!decks.add(captured(own))) return;
    function open(): void {
      decks.view.value = 'slides';
      page.goTo('decks');
    }
    notices.inform(`Added to “${decks.deck.peek()?.title}”, as slide ${decks.place.peek() + 1}.`, [
      { label: 'Open the deck', run: open },
    ]);
  }
  return (
    <>
      <HeaderAction label="Add to deck" onClick={add} />
      <HeaderAction
        label="Present"
        onClick={() => page.present(playableDeck(newDeck(title, [{ ...captured(own), caption: title }])))}
      />
    </>
  );
}
