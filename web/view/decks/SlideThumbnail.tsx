import type { JSX } from 'preact';
import { plain } from '../../i18n/translate';
import { hasNetwork, type Slide } from '../../slides/slide';
import { withFormulas } from '../../slides/typed-formulas';
import { Thumbnail } from '../export/Thumbnail';

const MOST_LINES = 5;
const MOST_OPTIONS = 4;

/** The first lines of a slide's text, roughly as they will read. The Markdown parser is not fetched for this. */
export function linesOf({ text = '' }: Slide): { words: string; isHeading: boolean }[] {
  return plain(withFormulas({}, text))
    .split('\n')
    .map((line) => ({ words: line.replace(/^[#>]+|\*\*|`/g, '').trim(), isHeading: line.startsWith('#') }))
    .filter(({ words }) => words !== '')
    .slice(0, MOST_LINES);
}

/** A sketch of a slide that needs no engine. */
export function SlideThumbnail({ slide }: { slide: Slide }): JSX.Element {
  const { doc, second, image, question } = slide;
  const lines = linesOf(slide);
  return (
    <span class="slide-thumbnail" aria-hidden="true">
      {lines.length > 0 && (
        <span class={lines[0]?.isHeading && lines.length < 3 ? 'sketched centred' : 'sketched'}>
          {lines.map(({ words, isHeading }, index) => (
            <span key={index} class={isHeading ? 'bold' : ''} data-words={words} />
          ))}
        </span>
      )}
      {image && <img src={image.data} alt="" draggable={false} />}
      {hasNetwork(slide) && <Thumbnail doc={doc} />}
      {second && <Thumbnail doc={second} />}
      {question && 'options' in question ? (
        <span class={`sketched boxes ${question.kind}`}>
          {question.options.slice(0, MOST_OPTIONS).map((_, index) => (
            <span key={index} />
          ))}
        </span>
      ) : (
        question && <span class="bold" data-words="?" />
      )}
    </span>
  );
}
