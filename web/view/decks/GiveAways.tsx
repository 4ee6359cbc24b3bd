import type { JSX } from 'preact';
import type { Deck } from '../../decks/deck';
import { giveAways, withheldNotes } from '../../decks/give-aways';

/** What is withheld from students because it answers a question, and a warning for what cannot be. */
export function GiveAways({ deck, onlyQuestions = false }: { deck: Deck; onlyQuestions?: boolean }): JSX.Element {
  const notes = withheldNotes(deck, onlyQuestions);
  return (
    <>
      {giveAways(deck, onlyQuestions).map((warning) => (
        <p key={warning} class="callout error small" role="alert">
          {warning}
        </p>
      ))}
      {notes.length > 0 && <p class="callout small">{notes.join(' ')}</p>}
    </>
  );
}
