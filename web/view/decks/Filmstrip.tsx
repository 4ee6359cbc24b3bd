import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { translate } from '../../i18n/translate';
import { kindOf } from '../../slides/questions/kinds';
import { hasNetwork, type Slide } from '../../slides/slide';
import { usePage } from '../context';
import { formulaErrors } from '../controls/formula-errors';
import { Icon } from '../controls/Icon';
import { contentLabels } from './ContentFields';
import { linesOf, SlideThumbnail } from './SlideThumbnail';
import { useDecks } from './use-decks';
import { useFormulaErrors } from './use-formula-errors';

function labelOf(slide: Slide): string {
  const { caption, question, image, second, exhibit } = slide;
  const written = caption || question?.wording || linesOf(slide)[0]?.words;
  if (written) return written;
  if (question) return translate(kindOf(question).label);
  if (image) return image.alt || t`Image`;
  if (second) return t`Two networks`;
  return hasNetwork(slide) || exhibit.kind !== 'network' ? contentLabels()[exhibit.kind] : t`Empty`;
}

/** Marks a slide that should not reach the class as it is. Its fields say what is wrong. */
function FaultMark({ slide: { text = '', question, plainDollars } }: { slide: Slide }): JSX.Element | null {
  const errors = useFormulaErrors(async () => {
    const typed = plainDollars
      ? []
      : [question?.wording ?? '', ...(question && 'options' in question ? question.options : [])];
    return (await Promise.all([formulaErrors(text), ...typed.map((words) => formulaErrors(words, false))])).flat();
  }, [text, question, plainDollars]);
  const lacksKey = question?.kind === 'choice' && question.right === undefined;
  return errors.length > 0 || lacksKey ? <b class="danger">{t`Needs a fix:`} </b> : null;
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
              <FaultMark slide={slide} />
              {labelOf(slide)}
            </span>
          </button>
        ))}
      </nav>
    </div>
  );
}
