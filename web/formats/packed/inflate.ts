import { msg } from '@lingui/core/macro';
import { Gunzip, Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { crc32, numberAt, zipChecksums } from './checksums';

/** Deflate expands by at most 1032 times, so one step of this many bytes cannot go far over the limit. */
const STEP = 8192;

/** Counts the unpacked bytes, because the sizes that an archive declares may be false. */
class Output {
  private total = 0;

  add(chunks: Uint8Array[], chunk: Uint8Array): void {
    this.total += chunk.length;
    if (this.total > LIMITS.unpackedBytes) {
      throw new InputError(msg`The file unpacks to over the limit of ${{ megabytes: LIMITS.unpackedBytes / 1e6 }} MB.`);
    }
    chunks.push(chunk);
  }
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const output = new Output();
  const chunks: Uint8Array[] = [];
  let verified = 0;
  // Files that were joined have several members. Each ends in its checksum and its size.
  function verifyMember(end: number): void {
    if (crc32(chunks.slice(verified)) !== numberAt(bytes, end - 8)) throw damaged();
    const size = chunks.slice(verified).reduce((length, chunk) => length + chunk.length, 0);
    if (size !== numberAt(bytes, end - 4)) throw damaged();
    verified = chunks.length;
  }
  const stream = new Gunzip((chunk) => output.add(chunks, chunk));
  stream.onmember = verifyMember;
  feed(stream, bytes);
  verifyMember(bytes.length);
  return joined(chunks);
}

/** The files of a zip archive whose paths are wanted. */
export function unzip(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, Uint8Array> {
  const output = new Output();
  const files = new Map<string, Uint8Array>();
  const checksums = zipChecksums(bytes);
  const archive = new Unzip((file) => {
    const path = file.name.replaceAll('\\', '/');
    if (!isWanted(path)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      output.add(chunks, chunk);
      if (!isLast) return;
      if (crc32(chunks) !== checksums.get(path)) throw damaged();
      files.set(path, joined(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  feed(archive, bytes);
  if (checksums.size === 0 || [...checksums.keys()].some((path) => isWanted(path) && !files.has(path))) throw damaged();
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
  return new InputError(msg`The packed file or workbook is damaged, cut short or protected by a password.`);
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
