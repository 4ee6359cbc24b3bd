import { msg, plural } from '@lingui/core/macro';
import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { fromBase64, toBase64Url } from '../../model/base64';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { gunzip } from './inflate';

export interface LinkJobs {
  packText(request: { text: string; what: 'network' | 'deck' }): string;
  unpackText(request: { packed: string }): string;
}

const limit = LIMITS.link;
const TOO_LARGE = {
  network: msg`This network is too large for a link, which holds ${plural(limit, { one: '# character', other: '# characters' })}.`,
  deck: msg`This deck is too large for a link, which holds ${plural(limit, { one: '# character', other: '# characters' })}.`,
};

/** Compresses a document's or a deck's text for a link. */
export function packText(text: string, what: 'network' | 'deck'): string {
  const bytes = gzipSync(strToU8(text), { level: 9, mtime: 0 });
  if (Math.ceil((4 * bytes.length) / 3) > limit) throw new InputError(TOO_LARGE[what]);
  return toBase64Url(bytes);
}

export function unpackText(packed: string): string {
  if (packed.length > limit) {
    throw new InputError(
      msg`This link is too large. A link holds at most ${plural(limit, { one: '# character', other: '# characters' })}.`,
    );
  }
  try {
    return strFromU8(gunzip(fromBase64(packed)));
  } catch {
    throw new InputError(msg`This link is damaged or was cut short. Ask for the link again, or ask for the file.`);
  }
}
