import type { JSX } from 'preact';
import { isImageData } from '../../slides/image';
import type { ResolvedSlide } from '../../slides/resolved';
import type { SlideExtras } from '../../slides/slide';
import { isTitleSlide } from '../../slides/title-slide';
import { Markdown } from '../controls/Markdown';
import { Fitted } from './Fitted';

/** Text that is too long gets very small, rather than losing its end. */
const SMALLEST_SHARE = 0.04;

function SlideImage({ image }: Pick<SlideExtras, 'image'>): JSX.Element | null {
  return image && isImageData(image.data) ? <img class="slide-image" src={image.data} alt={image.alt} /> : null;
}

export const hasText = ({ text, image }: SlideExtras): boolean => Boolean(text?.trim() || image);

/** A slide's text and image, where they can take the height that they need. */
export function SlideText({ slide, isTitle }: { slide: SlideExtras; isTitle?: boolean }): JSX.Element | null {
  if (!hasText(slide)) return null;
  return (
    <div class={isTitle ? 'slide-text title-slide' : 'slide-text'}>
      {slide.text && <Markdown text={slide.text} />}
      <SlideImage image={slide.image} />
    </div>
  );
}

export function ProjectedText({ slide }: { slide: ResolvedSlide }): JSX.Element | null {
  if (!hasText(slide)) return null;
  return (
    <div class={isTitleSlide(slide) ? 'slide-text title-slide' : 'slide-text'}>
      {slide.text?.trim() && (
        <Fitted look="prose" smallest={SMALLEST_SHARE}>
          <Markdown text={slide.text} />
        </Fitted>
      )}
      <SlideImage image={slide.image} />
    </div>
  );
}
