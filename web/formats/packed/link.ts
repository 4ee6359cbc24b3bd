import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { formatNumber } from '../../i18n/numbers';
import { fromBase64, toBase64Url } from '../../model/base64';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { gunzip } from './inflate';

export interface LinkJobs {
  packText(request: { text: string; what: string }): string;
  unpackText(request: { packed: string }): string;
}

const DAMAGED = 'This link is damaged or was cut short. Ask for it again, or for the file.';

function requireShort(length: number, what: string): void {
  if (length <= LIMITS.link) return;
  throw new InputError(`This ${what} is too large for a link, which holds ${formatNumber(LIMITS.link)} characters.`);
}

/** A document's or a deck's text as it stands in a link. `what` names it in a refusal. */
export function packText(text: string, what: string): string {
  const bytes = gzipSync(strToU8(text), { level: 9, mtime: 0 });
  requireShort(Math.ceil((4 * bytes.length) / 3), what);
  return toBase64Url(bytes);
}

export function unpackText(packed: string): string {
  requireShort(packed.length, 'link’s content');
  try {
    return strFromU8(gunzip(fromBase64(packed)));
  } catch {
    throw new InputError(DAMAGED);
  }
}
