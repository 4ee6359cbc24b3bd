// fflate verifies no checksum, and one flipped bit can unpack to another network.
import CRC32 from 'crc-32';
import { strFromU8 } from 'fflate';

const [ZIP_ENTRY, ZIP_END, ZIP64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];
const HAS_UTF8_NAME = 0x800;

export function crc32(chunks: readonly Uint8Array[]): number {
  return chunks.reduce((crc, chunk) => CRC32.buf(chunk, crc), 0) >>> 0;
}

/** A little-endian number. Bytes beyond either end count as 0. */
export function numberAt(bytes: Uint8Array, start: number, size = 4): number {
  return size === 0 ? 0 : (bytes[start] ?? 0) + 256 * numberAt(bytes, start + 1, size - 1);
}

/** The checksum of each file, from the directory at the end of a zip archive. Empty if that is lost. */
export function zipChecksums(bytes: Uint8Array): Map<string, number> {
  let end = bytes.length - 22;
  while (end >= 0 && numberAt(bytes, end) !== ZIP_END) end--;
  const isZip64 = numberAt(bytes, end - 20) === ZIP64_LOCATOR;
  let at = numberAt(bytes, isZip64 ? numberAt(bytes, end - 12) + 48 : end + 16);
  const checksums = new Map<string, number>();
  while (numberAt(bytes, at) === ZIP_ENTRY) {
    const nameEnd = at + 46 + numberAt(bytes, at + 28, 2);
    const name = strFromU8(bytes.subarray(at + 46, nameEnd), !(numberAt(bytes, at + 8, 2) & HAS_UTF8_NAME));
    checksums.set(name.replaceAll('\\', '/'), numberAt(bytes, at + 16));
    at = nameEnd + numberAt(bytes, at + 30, 2) + numberAt(bytes, at + 32, 2);
  }
  return checksums;
}
