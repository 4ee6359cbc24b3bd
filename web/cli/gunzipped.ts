import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { verbatim } from '../i18n/translate';
import { InputError, messageOf } from '../model/errors';

/** No text starts with it. */
const GZIP_FIRST_BYTE = 0x1f;

/** The stream as it is, or unpacked as it is taken if it is gzip. */
export async function* gunzipped(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  const first = await chunks.next();
  if (first.done) return;
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield first.value;
      yield* chunks;
    } finally {
      // An input that is left open would keep the process alive.
      await chunks.return(undefined);
    }
  }
  if (first.value[0] !== GZIP_FIRST_BYTE) return yield* whole();
  try {
    // A fault in either stream is thrown by the one that is read, so the callback has nothing to do.
    yield* pipeline(whole(), createGunzip(), () => undefined);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(verbatim(`The gzip file is damaged: ${messageOf(error)}.`));
  }
}
