// The code that a student hands in. docs/decks.md describes it; every version must stay readable.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { fromBase64, toBase64Url } from '../model/base64';
import { list, text, whole } from '../model/fields';
import { DECK_LIMITS } from '../model/limits';
import { hashOf } from '../model/rng';
import type { Reply } from '../slides/resolved';

const VERSION = 1;
const MOST_BYTES = 1_000_000;
/** A code that lacks its end stops where the next begins. */
const CODE = /\[antidim[\s>]*(\d+)[\s>]+([^:[\]]{0,200})(?::([^[\]]*)(\])?)?/gi;

export interface HandIn {
  readonly homework: string;
  readonly name: string;
  /** Tells two students of one name apart. It is drawn at random, and says nothing of the device. */
  readonly writer: number;
  /** In seconds since 1970, by the student's clock. */
  readonly time: number;
  /** By question. Replies only: whatever else is in one is ignored when it is marked. */
  readonly replies: readonly (Reply | null)[];
}

/** A code as it was found. `label` is the name that stands in it in clear. */
export type FoundCode = { readonly label: string; readonly code: string } & (
  | { readonly handIn: HandIn }
  | { readonly fault: 'cut' | 'newer' }
);

const checksum = (packed: string): string => hashOf(packed).toString(36).padStart(7, '0');

export function writeHandIn({ homework, name, writer, time, replies }: HandIn): string {
  const packed = toBase64Url(
    deflateSync(strToU8(JSON.stringify([homework, name, writer, time, replies])), { level: 9 }),
  );
  return `[antidim ${VERSION} ${name.replace(/[[\]:\s]+/g, ' ').trim()}: ${packed}${checksum(packed)}]`;
}

function unpacked(packed: string): HandIn | undefined {
  try {
    const bytes = inflateSync(fromBase64(packed), { out: new Uint8Array(Math.min(MOST_BYTES, 1100 * packed.length)) });
    const [homework, name, writer, time, replies] = list(JSON.parse(strFromU8(bytes)), 'the code');
    return {
      homework: text(homework, 'the id', 16),
      name: text(name, 'the name', DECK_LIMITS.studentName),
      writer: whole(writer, 'the writer', 0),
      time: whole(time, 'the time', 0, 2 ** 40),
      replies: list(replies, 'replies', DECK_LIMITS.slides) as HandIn['replies'],
    };
  } catch {
    return undefined;
  }
}

/** The parts of every code in a text, whatever stands around them, and however mail has wrapped or quoted them. */
function partsIn(pasted: string) {
  return Array.from(pasted.matchAll(CODE), ([, version, named = '', wrapped = '', end]) => {
    const label = named
      .replace(/[\s>]+/g, ' ')
      .trim()
      .slice(0, DECK_LIMITS.studentName);
    const body = wrapped.replace(/[^\w-]/g, '');
    const isSound = checksum(body.slice(0, -7)) === body.slice(-7);
    // What follows a code without an end is other text, of which a little is enough to know it again.
    const code = `[antidim ${version} ${label}: ${end || isSound ? `${body}]` : body.slice(0, 40)}`;
    return { label, code, isNewer: Number(version) > VERSION, packed: isSound ? body.slice(0, -7) : undefined };
  });
}

/** The codes of a text as they are stored, without unpacking them. */
export const codesIn = (pasted: string): string[] => partsIn(pasted).map(({ code }) => code);

export function findCodes(pasted: string): FoundCode[] {
  return partsIn(pasted).map(({ label, code, isNewer, packed }): FoundCode => {
    if (isNewer) return { label, code, fault: 'newer' };
    const handIn = packed === undefined ? undefined : unpacked(packed);
    return handIn ? { label, code, handIn } : { label, code, fault: 'cut' };
  });
}
