// The command prints only English, so its text is not in the catalogue.
import { shortList } from '../i18n/lists';
import { formatNumber } from '../i18n/numbers';
import { plain } from '../i18n/translate';

/** "1 link", "1,200 links". */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "Ines, Omar and Yuki", or "Ines, Omar and 12 more". */
export function listed(names: readonly string[], most = 6): string {
  return plain(shortList(names, String, most));
}
