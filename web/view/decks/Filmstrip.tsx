import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { translate } from '../../i18n/translate';
import { kindOf } from '../../slides/questions/kinds';
import { hasNetwork, type Slide } from '../../slides/slide';
import { usePage } from '../context';
import { Icon } from '../controls/Icon';
import { contentLabels } from './ContentFields';
import { linesOf, SlideThumbnail } from './SlideThumbnail';
import { useDecks } from './use-decks';

function labelOf(slide: Slide): string {
  const { caption, question, image, second, exhibit } = slide;
  const written = caption || question?.wording || linesOf(slide)[0]?.words;
  if (written) return written;
  if (question) return translate(kindOf(question).label);
  if (image) return image.alt || t`Image`;
  if (second) return t`Two networks`;
  return hasNetwork(slide) || exhibit.kind !== 'network' ? contentLabels()[exhibit.kind] : t`Empty`;
}

/** The slides in a row. One is chosen by a click, and moved by dragging. */
export function Filmstrip({ deck }: { deck: Deck }): JSX.Element {
  const [{ router }, decks] = [usePage(), useDecks()];
  const place = decks.place.value;
  const [strip, dragged] = [useRef<HTMLElement>(null), useRef<number | null>(null)];
  useLayoutEffect(
    () => strip.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    [place],
  );
  return (
    <div class="slide-bar">
      <button type="button" class="primary" onClick={() => router.openDialog('new-slide')}>
        <Icon name="plus" />
        {t`New slide`}
      </button>
      <nav ref={strip} class="filmstrip" aria-label={t`Slides`}>
        {deck.slides.map((slide, index) => (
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
            <SlideThumbnail slide={slide} />
            <span class="label">
              <b>
                {index + 1}
                {slide.question && '?'}
              </b>{' '}
              {labelOf(slide)}
            </span>
          </button>
        ))}
      </nav>
    </div>
  );
}
