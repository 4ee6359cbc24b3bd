import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { translate } from '../../i18n/translate';
import { kindOf } from '../../slides/questions/kinds';
import { Thumbnail } from '../export/Thumbnail';
import { contentLabels } from './ContentFields';
import { useDecks } from './use-decks';

/** The slides in a row. One is chosen by a click, and moved by dragging. */
export function Filmstrip({ deck }: { deck: Deck }): JSX.Element {
  const decks = useDecks();
  const place = decks.place.value;
  const [strip, dragged] = [useRef<HTMLElement>(null), useRef<number | null>(null)];
  useLayoutEffect(
    () => strip.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    [place],
  );
  return (
    <nav ref={strip} class="filmstrip" aria-label={t`Slides`}>
      {deck.slides.map(({ doc, caption, exhibit, question }, index) => (
        <button
          key={index}
          type="button"
          draggable
          aria-current={index === place ? 'true' : undefined}
          onClick={() => decks.select(index)}
          onDragStart={() => (dragged.current = index)}
          onDragEnd={() => (dragged.current = null)}
          onDragOver={(event) => event.preventDefault()}
          onDrop={(event) => {
            event.preventDefault();
            if (dragged.current !== null) decks.moveSlide(dragged.current, index);
          }}
        >
          <Thumbnail doc={doc} />
          <span class="label">
            <b>
              {index + 1}
              {question && '?'}
            </b>{' '}
            {caption ||
              question?.wording ||
              (question ? translate(kindOf(question).label) : contentLabels()[exhibit.kind])}
          </span>
        </button>
      ))}
    </nav>
  );
}
