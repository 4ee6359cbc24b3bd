import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { fromBase64, toBase64Url } from '../model/base64';
import type { Saved } from '../model/document';
import { InputError } from '../model/errors';
import { LIMITS } from '../model/limits';
import { readSaved, writeSaved } from '../model/saved';
import { formatNumber } from '../model/words';
import { gunzip } from './packed/inflate';

const DAMAGED = 'This link is damaged or was cut short. Ask for it again, or for the file.';

function requireShort(length: number): void {
  if (length <= LIMITS.link) return;
  throw new InputError(`This network is too large for a link, which holds ${formatNumber(LIMITS.link)} characters.`);
}

/** The document as it stands in a link's fragment. */
export function packLink(saved: Saved): string {
  const bytes = gzipSync(strToU8(writeSaved(saved)), { level: 9, mtime: 0 });
  requireShort(Math.ceil((4 * bytes.length) / 3));
  return toBase64Url(bytes);
}

/** gzip's checksum, which fflate writes but does not check. One changed character could give another network. */
function checksumOf(packed: Uint8Array): string {
  return packed.subarray(-8).join();
}

export function unpackLink(packed: string): Saved {
  requireShort(packed.length);
  let text: string | undefined;
  try {
    const bytes = fromBase64(packed);
    const content = gunzip(bytes);
    if (checksumOf(gzipSync(content, { level: 0 })) === checksumOf(bytes)) text = strFromU8(content);
  } catch {
    throw new InputError(DAMAGED);
  }
  if (text === undefined) throw new InputError(DAMAGED);
  return readSaved(text);
}
