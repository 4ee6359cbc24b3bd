// Sorts a class's codes into students, and decides which code counts for each.
import { msg } from '@lingui/core/macro';
import type { Message } from '../i18n/translate';
import type { Homework } from './assignment';
import type { FoundCode, HandIn } from './hand-in';
import { exactKey, similarKey } from './student';

export interface Submission {
  /** Identifies the student within the assignment. It stays the same when they hand in again. */
  readonly key: string;
  /** `key`, and then the keys that the student had before their earlier codes came in. Marks may be saved under any. */
  readonly keys: readonly string[];
  /** The code that counts, which is the latest. */
  readonly code: string;
  readonly handIn: HandIn;
  /** When the student first handed in these same replies, in seconds by their own clock. */
  readonly time: number;
  /** All the student's codes, oldest first. */
  readonly codes: readonly string[];
}

export interface Remark {
  readonly message: Message;
  /** The code that cannot be used, if the remark is about one. */
  readonly code?: string;
}

type Readable = FoundCode & { readonly handIn: HandIn };

const shownName = (name: string): string | Message => name || msg`Somebody`;

/** Codes are one student's if they have the same name, and give the same identifier or come from one browser. */
function aliasesOf({ name, writer, identifier }: HandIn, { variantsVersion }: Homework): [string, ...string[]] {
  const nameKey = (variantsVersion === 1 ? similarKey : exactKey)(name);
  const byBrowser = JSON.stringify([writer, nameKey]);
  return identifier ? [JSON.stringify([exactKey(identifier), nameKey]), byBrowser] : [byBrowser];
}

/** Each student's codes, oldest first. A code that shares its aliases with two groups joins them. */
function groupByStudent(codes: readonly Readable[], homework: Homework): Readable[][] {
  const entries = codes
    .toSorted((a, b) => a.handIn.time - b.handIn.time)
    .map((found, place) => ({ found, place, aliases: aliasesOf(found.handIn, homework) }));
  const groups = new Map<string, typeof entries>();
  for (const entry of entries) {
    const earlier = new Set(entry.aliases.flatMap((alias) => groups.get(alias) ?? []));
    const group = [...earlier, entry].sort((a, b) => a.place - b.place);
    for (const alias of group.flatMap(({ aliases }) => aliases)) groups.set(alias, group);
  }
  return [...new Set(groups.values())].map((group) => group.map(({ found }) => found));
}

function repeated<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const counts = new Map<string, number>();
  return items.filter((item) => {
    const key = keyOf(item);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return key !== '' && counts.get(key) === 2;
  });
}

function doubts(submissions: readonly Submission[]): Message[] {
  const handIns = submissions.map(({ handIn }) => handIn);
  // Namesakes with different identifiers are known to be different students.
  const byName = ({ name, identifier = '' }: HandIn): string => `${similarKey(name)}\n${exactKey(identifier)}`;
  return [
    ...submissions
      .filter(({ codes }) => codes.length > 1)
      .map(({ handIn }) => msg`${{ name: shownName(handIn.name) }} handed in more than once. The latest code counts.`),
    ...repeated(handIns, byName).map(
      ({ name }) =>
        msg`${{ name: shownName(name) }} has more than one row. Either two students have this name, or one student used two devices.`,
    ),
    ...repeated(handIns, ({ identifier = '' }) => exactKey(identifier)).map(
      ({ identifier = '' }) =>
        msg`More than one row has “${identifier}”, with different names. Check which student each row belongs to.`,
    ),
  ];
}

function whyUnusable(found: FoundCode, accepted: ReadonlySet<string>): Message {
  const name = shownName('handIn' in found ? found.handIn.name : found.label);
  if ('handIn' in found) return msg`${name}: the code is for other homework, which is not saved in this browser.`;
  if (found.fault === 'newer') return msg`${name}: the code is from a newer Antidim. Reload this page.`;
  return accepted.has(similarKey(found.label))
    ? msg`${name}: one code is incomplete or was changed. Another code is complete, and that one counts.`
    : msg`${name}: the code is incomplete or was changed. Ask for it again.`;
}

/** The submissions are sorted by name. */
export function submissionsIn(
  codes: readonly FoundCode[],
  homework: Homework,
): { submissions: Submission[]; remarks: Remark[] } {
  const belongs = (found: FoundCode): found is Readable => 'handIn' in found && found.handIn.homework === homework.id;
  const submissions = groupByStudent(codes.filter(belongs), homework).flatMap((group): Submission[] => {
    const keys = [...new Set(group.map(({ handIn }) => aliasesOf(handIn, homework)[0]))];
    const [[key], latest] = [keys, group.at(-1)];
    if (!key || !latest) return [];
    const replies = JSON.stringify(latest.handIn.replies);
    const { time } = (group.find(({ handIn }) => JSON.stringify(handIn.replies) === replies) ?? latest).handIn;
    return [{ key, keys, code: latest.code, handIn: latest.handIn, time, codes: group.map(({ code }) => code) }];
  });
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  submissions.sort((a, b) => compare(a.handIn.name, b.handIn.name) || a.time - b.time);
  const accepted = new Set(submissions.map(({ handIn }) => similarKey(handIn.name)));
  const unusable = codes
    .filter((found) => !belongs(found))
    .map((found) => ({ message: whyUnusable(found, accepted), code: found.code }));
  return { submissions, remarks: [...unusable, ...doubts(submissions).map((message) => ({ message }))] };
}
