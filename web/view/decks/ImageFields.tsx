import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { EMPTY_DOC } from '../../model/document';
import { messageOf } from '../../model/errors';
import { newSlide, type Slide } from '../../slides/slide';
import { usePage } from '../context';
import { useListener } from '../controls/hooks';
import { TextField } from '../controls/TextField';
import { dialogIsOpen } from '../shell/page-keys';
import { IMAGE_TYPES, scaledImage } from './scaled-image';
import { useDecks } from './use-decks';

/** Puts the first of some files on the chosen slide. */
function useImageAdder(): (files: FileList) => Promise<void> {
  const [{ notices }, decks] = [usePage(), useDecks()];
  return async (files) => {
    const [file, count, id, place] = [files[0], files.length, decks.id.peek(), decks.place.peek()];
    if (!file) return;
    try {
      const image = { data: await scaledImage(file), alt: '' };
      // The teacher may have gone to another slide while the image was scaled.
      if (decks.id.peek() !== id) return;
      decks.select(place);
      const slide = decks.slide.peek();
      if (slide) decks.editSlide({ image });
      else decks.add(newSlide(EMPTY_DOC, { image }));
      if (count > 1) notices.inform(t`A slide holds one image, so only the first was added.`, [decks.undoAction]);
      else notices.inform(slide?.image ? t`The image was replaced.` : t`The image was added.`, [decks.undoAction]);
    } catch (error) {
      notices.complain(messageOf(error));
    }
  };
}

/** Takes an image that is pasted or dropped anywhere in the editor. */
export function useImagePasteAndDrop(): void {
  const add = useImageAdder();
  function take(event: Event, transfer: DataTransfer | null): void {
    if (!transfer?.files.length) return;
    event.preventDefault();
    if (!dialogIsOpen()) void add(transfer.files);
  }
  // Text that is copied from an office program comes with a picture of itself.
  useListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    if (!text || text === event.clipboardData?.files[0]?.name) take(event, event.clipboardData);
  });
  useListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  useListener('drop', (event) => take(event, event.dataTransfer));
}

export function ImageChooser({ label }: { label: string }): JSX.Element {
  const add = useImageAdder();
  return (
    <label class="button">
      {label}
      <input
        type="file"
        accept={IMAGE_TYPES.join()}
        class="visually-hidden"
        onChange={({ currentTarget }) => {
          if (currentTarget.files) void add(currentTarget.files);
          currentTarget.value = '';
        }}
      />
    </label>
  );
}

export function ImageFields({ slide: { image } }: { slide: Slide }): JSX.Element {
  const [{ notices }, decks] = [usePage(), useDecks()];
  function remove(): void {
    decks.editSlide({ image: undefined });
    notices.inform(t`The image was removed.`, [decks.undoAction]);
  }
  return (
    <section class="stack tight slide-part">
      <h3>{t`Image`}</h3>
      {image && (
        <TextField
          showsName
          name={t`Alternative text`}
          placeholder={t`What it shows, for people who cannot see it`}
          value={image.alt}
          onChange={(alt) => decks.editSlide({ image: { ...image, alt } }, 'alt')}
        />
      )}
      <div class="row">
        <ImageChooser label={image ? t`Choose another image…` : t`Add an image…`} />
        {image ? (
          <button type="button" class="link" data-once onClick={remove}>
            {t`Remove the image`}
          </button>
        ) : (
          <span class="muted small">{t`Or paste or drop a PNG or JPEG.`}</span>
        )}
      </div>
    </section>
  );
}
