import { untracked } from '@preact/signals';
import { Decks } from '../../state/decks';
import type { Page } from '../../state/page';
import { usePage } from '../context';

/** Made when first needed, since the first screen does not load the code for decks. */
const decksOfPage = new WeakMap<Page, Decks>();

export function useDecks(): Decks {
  const page = usePage();
  const known = decksOfPage.get(page);
  if (known) return known;
  const decks = untracked(() => new Decks(page));
  decksOfPage.set(page, decks);
  return decks;
}
