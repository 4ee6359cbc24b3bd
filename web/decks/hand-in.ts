// The code that a student hands in. docs/homework.md describes it; every version must stay readable.

import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { fromBase64, toBase64Url } from '../model/base64';
import { DECK_LIMITS } from '../model/limits';
import { hashOf } from '../model/rng';
import { listUpTo, textUpTo, wholeNumber } from '../model/schema';
import { ReplySchema } from '../slides/replies';
import type { Reply } from '../slides/resolved';

const NEWEST_VERSION = 2;
const MOST_BYTES = 1_000_000;
/** If a code has lost its closing bracket, it ends where the next code begins. */
const CODE = /\[antidim[\s>]*(\d+)[\s>]+([^:[\]]{0,200})(?::([^[\]]*)(\])?)?/gi;

/** In version 2, a multiple-choice reply is the id of its option. */
export type CodedReply = Reply & { readonly option?: string | undefined };

/** A reply that cannot be read counts as no reply. */
const CodedReplySchema = v.fallback(v.nullable(v.union([v.strictObject({ option: v.string() }), ReplySchema])), null);

/** The fields of a `HandIn`, in order. */
const BodySchema = v.tuple([
  textUpTo(32),
  textUpTo(DECK_LIMITS.studentName),
  wholeNumber(),
  wholeNumber(0, 2 ** 40),
  v.union([listUpTo(DECK_LIMITS.slides, CodedReplySchema), v.record(v.string(), CodedReplySchema)]),
  v.optional(textUpTo(DECK_LIMITS.studentName)),
]);

export interface HandIn {
  readonly homework: string;
  readonly name: string;
  /** Tells two students of one name apart. It is drawn at random, and says nothing of the device. */
  readonly writer: number;
  /** In seconds since 1970, by the student's clock. */
  readonly time: number;
  /** In version 1 a list, and in version 2 by the ids of the questions. A hand-in contains no marks. */
  readonly replies: readonly (CodedReply | null)[] | Readonly<Record<string, CodedReply | null>>;
  /** An e-mail address or a student number. Version 1 has none. */
  readonly identifier?: string | undefined;
}

/** A code as it was found. `label` is the readable name at its start. */
export type FoundCode = { readonly label: string; readonly code: string } & (
  | { readonly handIn: HandIn }
  | { readonly fault: 'cut' | 'newer' }
);

const checksum = (packed: string): string => hashOf(packed).toString(36).padStart(7, '0');

export function writeHandIn({ homework, name, writer, time, replies, identifier }: HandIn): string {
  const body = [homework, name, writer, time, replies, ...(identifier ? [identifier] : [])];
  const packed = toBase64Url(deflateSync(strToU8(JSON.stringify(body)), { level: 9 }));
  const label = name.replace(/[[\]:\s]+/g, ' ').trim();
  return `[antidim ${Array.isArray(replies) ? 1 : NEWEST_VERSION} ${label}: ${packed}${checksum(packed)}]`;
}

function unpacked(packed: string): HandIn | undefined {
  try {
    const bytes = inflateSync(fromBase64(packed), { out: new Uint8Array(Math.min(MOST_BYTES, 1100 * packed.length)) });
    const [homework, name, writer, time, replies, identifier] = v.parse(BodySchema, JSON.parse(strFromU8(bytes)));
    return { homework, name, writer, time, replies, identifier };
  } catch {
    return undefined;
  }
}

/** Finds every code in a text, even if a mail program has wrapped or quoted it. */
function partsIn(pasted: string) {
  return Array.from(pasted.matchAll(CODE), ([, version, named = '', wrapped = '', end]) => {
    const label = named
      .replace(/[\s>]+/g, ' ')
      .trim()
      .slice(0, DECK_LIMITS.studentName);
    const body = wrapped.replace(/[^\w-]/g, '');
    const isSound = checksum(body.slice(0, -7)) === body.slice(-7);
    // A code without an end runs into other text. Store only enough of it to recognise a repeat.
    const code = `[antidim ${version} ${label}: ${end || isSound ? `${body}]` : body.slice(0, 40)}`;
    return { label, code, isNewer: Number(version) > NEWEST_VERSION, packed: isSound ? body.slice(0, -7) : undefined };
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
