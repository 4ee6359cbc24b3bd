import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Deck, withoutNotes } from '../../decks/deck';
import { packDeck } from '../../decks/packing';
import { slideLink } from '../../decks/playable';
import { saveDeckFile } from '../../state/decks';
import { Checkbox } from '../controls/Checkbox';
import { Segmented } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { LinkBox } from '../dialogs/LinkBox';
import { useDecks } from './use-decks';

/** The file that stands in for a link. Like the link, it has no speaker notes. */
export function saveSharedFile(deck: Deck): void {
  saveDeckFile(withoutNotes(deck), '-shared');
}

function Share({ deck }: { deck: Deck }): JSX.Element {
  const place = useDecks().place.value;
  const [scope, setScope] = useState<'deck' | 'slide'>('deck');
  const [embedded, setEmbedded] = useState(false);
  const whole = scope === 'deck';
  return (
    <>
      <Segmented
        label={t`What to share`}
        choices={{ deck: t`The whole deck`, slide: t`This slide` }}
        value={scope}
        onChange={setScope}
      />
      <Checkbox label={t`Embed it in a course page`} value={embedded} onChange={setEmbedded} />
      <p class="muted small">
        {whole
          ? t`Anybody with this link can try, present and copy the deck, and can see its answer keys. If you want students to hand in answers, use Homework.`
          : t`Anybody with this link can try the slide and check their answer. So the link contains this slide’s answer key, even if your homework has no feedback.`}
      </p>
      <p class="muted small">
        {t`The link contains the networks with all their names, even where a slide hides them.`}{' '}
        {t`Your speaker notes are not in the link, nor in the file that you save here.`}
      </p>
      <LinkBox
        make={async (ask) =>
          whole ? { deck: await packDeck(ask, { ...deck, feedback: true }) } : slideLink(ask, deck, place)
        }
        question={[deck, scope]}
        embedded={embedded}
        saveFile={
          embedded
            ? undefined
            : () => saveSharedFile(whole ? deck : { ...deck, slides: deck.slides.slice(place, place + 1) })
        }
      />
    </>
  );
}

export function DeckShareDialog({ deck }: { deck: Deck }): JSX.Element {
  return (
    <Dialog title={t`Share this deck`}>
      <Share deck={deck} />
    </Dialog>
  );
}
