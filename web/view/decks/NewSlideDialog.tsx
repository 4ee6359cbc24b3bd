import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { STUDY_GROUP } from '../../examples/study-group';
import { hasNetwork, type Slide } from '../../slides/slide';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { Icon } from '../controls/Icon';
import { SlideThumbnail } from './SlideThumbnail';
import { slideTypes } from './slide-types';
import { useDecks } from './use-decks';

export function NewSlideDialog({ deck }: { deck: Deck }): JSX.Element {
  const [{ router }, decks] = [usePage(), useDecks()];
  // A lecture usually goes on with the network that it showed last.
  const doc = deck.slides.slice(0, decks.place.value + 1).findLast(hasNetwork)?.doc ?? STUDY_GROUP;
  const types = useMemo(() => slideTypes(doc), [doc]);
  function add(slide: Slide): void {
    router.closeDialog();
    decks.add(slide);
  }
  return (
    <Dialog title={t`New slide`}>
      <div class="gallery slide-types">
        {types.map(({ label, slide, wantsImage }) => (
          <button key={label} type="button" data-once onClick={() => add(slide)}>
            {wantsImage ? (
              <span class="slide-thumbnail">
                <Icon name="image" />
              </span>
            ) : (
              <SlideThumbnail slide={slide} />
            )}
            <b>{label}</b>
          </button>
        ))}
      </div>
      <p class="muted small">
        {t`You can change a slide’s network, or add text, an image or a question to it later. In Explore, Solve and Attack, “Add to deck” makes a slide of what you see.`}
      </p>
    </Dialog>
  );
}
