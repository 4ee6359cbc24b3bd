// Version 1 of the store held a whole class, and all of a student's replies, in one record each. Two tabs could then
// write over each other. This splits those records into one record for each fact.
import * as v from 'valibot';
import { parseOrUndefined } from '../model/schema';
import type { KeyValueStore } from './key-value-store';
import { contentId, type Entry, Repository } from './repository';

const ClassSchema = v.object({
  format: v.literal('antidim-class'),
  version: v.literal(1),
  codes: v.array(v.string()),
  marks: v.record(v.string(), v.string()),
});

const WorkSchema = v.object({
  format: v.literal('antidim-work'),
  version: v.literal(1),
  name: v.string(),
  writer: v.number(),
  place: v.number(),
  replies: v.array(v.unknown()),
});

type Split = (entry: Entry) => (readonly [key: string, text: string])[] | undefined;

const splitClass: Split = ({ id, text }) => {
  const old = parseOrUndefined(ClassSchema, text);
  return (
    old && [
      ...[...new Set(old.codes)].map((code) => [`hand-in.${id}.${contentId(code)}`, code] as const),
      ...Object.entries(old.marks).map(([key, mark]) => [`mark.${id}.${key}`, JSON.stringify(mark)] as const),
    ]
  );
};

const splitWork: Split = ({ id, text }) => {
  const old = parseOrUndefined(WorkSchema, text);
  if (!old) return undefined;
  const { name, writer, place, replies } = old;
  const student = `${id.split('.')[0]}.${contentId(id)}`;
  return [
    [`student.${student}`, JSON.stringify({ name, writer })],
    [`student-place.${student}`, String(place)],
    ...replies.flatMap((reply, number) =>
      reply ? [[`reply.${student}.${number}`, JSON.stringify(reply)] as const] : [],
    ),
  ];
};

/** An old record goes only when all its parts are saved. One that cannot be read is left as it is. */
export async function migrate(store: KeyValueStore): Promise<void> {
  const all = new Repository(store, 'antidim.');
  async function splitEach(prefix: string, split: Split): Promise<void> {
    const old = new Repository(store, prefix);
    async function move(entry: Entry): Promise<void> {
      const missing = split(entry)?.filter(([key]) => all.text(key) === undefined);
      if (missing && (await all.saveAll(missing, entry.savedAt))) old.remove(entry.id);
    }
    await Promise.all(old.entries.peek().map(move));
  }
  await Promise.all([splitEach('antidim.class.', splitClass), splitEach('antidim.replies.', splitWork)]);
}
