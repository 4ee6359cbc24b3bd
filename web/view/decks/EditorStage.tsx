import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { hasNetwork, type Slide } from '../../slides/slide';
import { Segmented } from '../controls/Choices';
import { NoticeBar } from '../shell/NoticeBar';
import { HistoryButtons } from '../shell/Toolbar';
import type { NetworkField } from './edited-network';
import { SlidePreview } from './SlidePreview';
import { useDecks } from './use-decks';
import type { Resolution } from './use-resolved-slide';

export type StageView = 'preview' | NetworkField;

interface Props {
  readonly slide: Slide | undefined;
  readonly resolution: Resolution;
  readonly view: StageView;
  readonly onView: (view: StageView) => void;
  /** The picture in which a network is edited. */
  readonly picture: JSX.Element;
}

/** The slide as it will be projected, or one of its networks to edit. */
export function EditorStage({ slide, resolution, view, onView, picture }: Props): JSX.Element {
  const decks = useDecks();
  const views = {
    preview: t`Preview`,
    ...(slide && (hasNetwork(slide) || slide.second || view === 'doc') && { doc: t`Edit network` }),
    ...(slide?.second && { second: t`Edit second network` }),
  } as Record<StageView, string>;
  return (
    <div class="editor-stage">
      <div class="toolbar">
        {'doc' in views && <Segmented label={t`View`} choices={views} value={view} onChange={onView} />}
        <div class="row tight">{view === 'preview' && <HistoryButtons history={decks} />}</div>
      </div>
      {view === 'preview' ? (
        <section class="stage" aria-label={t`Preview`}>
          {slide && <SlidePreview key={decks.place.value} slide={slide} resolution={resolution} />}
          <NoticeBar />
        </section>
      ) : (
        picture
      )}
    </div>
  );
}
