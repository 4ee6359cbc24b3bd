import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Deck } from '../../decks/deck';
import { SHIPPED, type ShippedId, shippedDeck, UNIT, type UnitPart } from '../../decks/shipped';
import { translate } from '../../i18n/translate';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { SlideThumbnail } from './SlideThumbnail';

const SAMPLES = 4;

export const slideCount = (count: number): string => t`${plural(count, { one: '# slide', other: '# slides' })}`;

/** A few slides, spread evenly over the deck. */
function Samples({ id }: { id: ShippedId }): JSX.Element {
  const slides = useJob((ask) => shippedDeck(ask, id), [id]).value?.slides ?? [];
  return (
    <div class="samples">
      {Array.from({ length: SAMPLES }, (_, index) => {
        const slide = slides[Math.floor((index * slides.length) / SAMPLES)];
        return slide ? <SlideThumbnail key={index} slide={slide} /> : <span key={index} class="slide-thumbnail" />;
      })}
    </div>
  );
}

interface Props {
  readonly onCopy: (deck: Deck) => void;
}

function Part({ part, number, onCopy }: Props & { part: UnitPart; number: number }): JSX.Element {
  const { router, own, workers } = usePage();
  const { id, title, summary, homework } = part;
  const copier = (copied: ShippedId): JSX.Element => (
    <button
      type="button"
      aria-label={t`Copy and change ${{ title: SHIPPED[copied].title }}`}
      data-once
      onClick={() => own.load(async (options) => onCopy(await shippedDeck(workers.files.client(options), copied)))}
    >
      {t`Copy and change`}
    </button>
  );
  return (
    <li class="stack tight unit-part">
      <h3>{t`Part ${number}. ${title}`}</h3>
      <Samples id={id} />
      <div class="row shipped">
        <p>
          {translate(summary)} <span class="muted small">{slideCount(SHIPPED[id].slideCount)}</span>
        </p>
        <button type="button" aria-label={t`Present ${title}`} onClick={() => router.present({ of: id })}>
          {t`Present`}
        </button>
        {copier(id)}
      </div>
      <div class="row shipped">
        <p>
          <b>{translate(SHIPPED[homework].title)}</b>{' '}
          <span class="muted small">{slideCount(SHIPPED[homework].slideCount)}</span>
        </p>
        {copier(homework)}
      </div>
    </li>
  );
}

/** The decks that come with Antidim, in the order of teaching. */
export function ShippedUnit({ onCopy }: Props): JSX.Element {
  return (
    <section class="stack tight">
      <h2>{t`Ready to use`}</h2>
      <p class="muted">
        {t`A whole unit, with speaker notes and timings. To set a part’s homework, copy it and press Homework.`}
      </p>
      <ol class="stack tight unit">
        {UNIT.map((part, index) => (
          <Part key={part.id} part={part} number={index + 1} onCopy={onCopy} />
        ))}
      </ol>
    </section>
  );
}
