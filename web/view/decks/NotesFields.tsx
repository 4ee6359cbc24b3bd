import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { DECK_LIMITS } from '../../model/limits';
import type { Slide } from '../../slides/slide';
import { NumberField } from '../controls/NumberField';
import { FormulaField } from './FormulaField';
import { useDecks } from './use-decks';

export function NotesFields({ slide }: { slide: Slide }): JSX.Element {
  const decks = useDecks();
  const total = decks.deck.value?.slides.reduce((sum, { minutes = 0 }) => sum + minutes, 0) ?? 0;
  return (
    <section class="stack tight slide-part">
      <h3>{t`Only for you`}</h3>
      <FormulaField
        showsName
        syntax="markdown"
        name={t`Speaker notes`}
        rows={3}
        limit={DECK_LIMITS.markdown}
        placeholder={t`You see these in the presenter window. Students do not get them.`}
        value={slide.notes ?? ''}
        onChange={(notes) => decks.editSlide({ notes: notes || undefined }, 'notes')}
      />
      <div class="row">
        <NumberField
          name={t`Minutes`}
          fractional
          least={0}
          most={DECK_LIMITS.minutes}
          value={slide.minutes ?? 0}
          onChange={(minutes) => decks.editSlide({ minutes: minutes || undefined }, 'minutes')}
        >
          {t`Minutes`}
        </NumberField>
        {total > 0 && (
          <span class="muted small">{t`The whole deck: ${{ total: Math.round(total * 10) / 10 }} min`}</span>
        )}
      </div>
    </section>
  );
}
