import { Gunzip, Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';

/** Deflate expands by at most 1032 times, so one step overshoots the limit by little. */
const STEP = 8192;

/** Counts what really comes out: the sizes that an archive declares can lie. */
class Output {
  private total = 0;

  add(chunks: Uint8Array[], chunk: Uint8Array): void {
    this.total += chunk.length;
    if (this.total > LIMITS.unpackedBytes) {
      throw new InputError(`The file unpacks to over the limit of ${LIMITS.unpackedBytes / 1e6} MB.`);
    }
    chunks.push(chunk);
  }
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const output = new Output();
  const chunks: Uint8Array[] = [];
  feed(new Gunzip((chunk) => output.add(chunks, chunk)), bytes);
  return joined(chunks);
}

/** The files of a zip archive whose paths are wanted. */
export function unzip(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, Uint8Array> {
  const output = new Output();
  const files = new Map<string, Uint8Array>();
  let unfinished = 0;
  const archive = new Unzip((file) => {
    const path = file.name.replaceAll('\\', '/');
    if (!isWanted(path)) return;
    const chunks: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      output.add(chunks, chunk);
      if (!isLast) return;
      files.set(path, joined(chunks));
      unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  feed(archive, bytes);
  if (unfinished > 0) throw damaged();
  return files;
}

function feed(stream: { push(chunk: Uint8Array, isLast: boolean): void }, bytes: Uint8Array): void {
  try {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

function damaged(): InputError {
  return new InputError('The packed file is damaged, cut short or protected by a password.');
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
