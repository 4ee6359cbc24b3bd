import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { packDeck } from '../../decks/packing';
import { InputError } from '../../model/errors';
import { usePage } from '../context';
import { saveSharedFile } from './DeckShareDialog';

/** A pause in typing, in milliseconds. */
const PAUSE = 600;

/** Says so while the deck is too large for a link. It packs the deck as Share does, so the two agree. */
export function LinkSizeNote({ deck }: { deck: Deck }): JSX.Element | null {
  const { workers } = usePage();
  const [isTooLarge, setTooLarge] = useState(false);
  useEffect(() => {
    let isCurrent = true;
    // It is never cancelled, because that would end the worker.
    const timer = setTimeout(async () => {
      const isRefused = await packDeck(workers.files.client({}), deck).then(
        () => false,
        (error) => error instanceof InputError,
      );
      if (isCurrent) setTooLarge(isRefused);
    }, PAUSE);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [deck]);
  if (!isTooLarge) return null;
  return (
    <p class="link-size small" role="status">
      {t`This deck is too large for a link. You can still present it, and share it as a file.`}{' '}
      <button type="button" class="link" data-once onClick={() => saveSharedFile(deck)}>
        {t`Save a file for students`}
      </button>
    </p>
  );
}
