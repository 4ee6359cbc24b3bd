// The document format of files, links and the autosave. docs/formats.md describes it; every version must stay readable.

import { msg } from '@lingui/core/macro';
import * as v from 'valibot';
import { type Doc, isDrawable, newDoc, PROBLEMS, type Saved } from './document';
import { unlessRefused } from './errors';
import { LIMITS } from './limits';
import type { Network } from './network';
import { addedLinks, KINDS_OF_KNOWLEDGE } from './network';
import { check, listUpTo, parseOrUndefined, parseVersioned, validated, wholeNumber } from './schema';

const VERSION = 1;
const FARTHEST = 1e9;

const Coordinate = v.pipe(v.number(), v.minValue(-FARTHEST), v.maxValue(FARTHEST));
const Index = wholeNumber();

const DocSchema = v.object({
  title: v.optional(v.string()),
  nodes: listUpTo(LIMITS.nodes, v.pipe(v.string(), v.nonEmpty())),
  links: listUpTo(LIMITS.edges, v.strictTuple([Index, Index])),
  positions: v.nullish(v.array(v.strictTuple([Coordinate, Coordinate]))),
  attackers: v.nullish(v.array(Index), []),
  knowledge: v.nullish(v.picklist(KINDS_OF_KNOWLEDGE), 'distance'),
  question: v.nullish(v.object({ problem: v.picklist(PROBLEMS), k: wholeNumber(1), l: wholeNumber(1) })),
  added: v.optional(v.array(Index)),
});

const ExerciseSchema = v.object({
  exercise: v.optional(
    v.variant('kind', [
      v.object({ kind: v.literal('single-out'), victim: Index }),
      v.object({ kind: v.picklist(['exactly', 'at-least']), k: wholeNumber(1) }),
    ]),
  ),
});

export function docFields(doc: Doc): Record<string, unknown> {
  const { title, network, positions, attackers, knowledge, question, added } = doc;
  return {
    title,
    nodes: network.names,
    links: network.edges,
    positions: positions?.map(({ x, y }) => [x, y]) ?? null,
    attackers,
    knowledge,
    question,
    added: added?.length ? addedLinks(doc) : undefined,
  };
}

export function writeSaved({ doc, exercise }: Saved): string {
  return JSON.stringify({ format: 'antidim', version: VERSION, ...docFields(doc), exercise });
}

const HeadSchema = v.object({
  format: v.literal('antidim'),
  version: v.literal(VERSION),
  title: v.string(),
  nodes: v.array(v.unknown()),
});

/** The title and size of a saved document. It reads only the start of the text, because the links after it may be millions. */
export function summaryOf(text: string): { title: string; people: number } | undefined {
  const head = parseOrUndefined(HeadSchema, `${text.slice(0, text.indexOf(',"links":'))}}`);
  if (head) return { title: head.title, people: head.nodes.length };
  const doc = unlessRefused(() => readSaved(text).doc);
  return doc && { title: doc.title, people: doc.network.names.length };
}

/** Whether two texts from `writeSaved` differ at most in their attackers and in what is asked about them. */
export function isSameNetwork(first: string, second: string): boolean {
  const end = first.lastIndexOf(',"attackers":');
  return end > 0 && second.startsWith(first.slice(0, end + 1));
}

/** Homework and assignments contain a deck, so this is true of them too. */
export function isDeckText(text: string): boolean {
  return /^\s*\{/.test(text) && /[{,]\s*"format"\s*:\s*"antidim-deck"/.test(text);
}

export function isSavedText(text: string): boolean {
  return /^\s*\{/.test(text) && /[{,]\s*"format"\s*:\s*"antidim"/.test(text);
}

function checkNetwork({ names, edges }: Network): void {
  check(new Set(names).size === names.length, msg`Two nodes have the same name.`);
  check(
    edges.every(([first, second]) => Math.max(first, second) < names.length),
    msg`A link’s end is out of range.`,
  );
  const pairs = new Set(edges.map((edge) => Math.min(...edge) * names.length + Math.max(...edge)));
  check(
    pairs.size === edges.length && edges.every(([first, second]) => first !== second),
    msg`A link is a loop or a repeat.`,
  );
}

/** Throws InputError for fields that are not a whole document. */
export function docOf(fields: unknown): Doc {
  const { title, nodes, links, positions, attackers, knowledge, question, added } = validated(DocSchema, fields);
  const network = { names: nodes, edges: links };
  checkNetwork(network);
  const points = positions && isDrawable(network) ? positions.map(([x, y]) => ({ x, y })) : null;
  check(!points || points.length === nodes.length, msg`There is not one position for each node.`);
  check(
    attackers.every((node) => node < nodes.length),
    msg`An attacker is out of range.`,
  );
  check(new Set(attackers).size === attackers.length, msg`An attacker is listed twice.`);
  check(!added?.some((link) => link >= links.length), msg`An added link is out of range.`);
  return {
    ...newDoc(title ?? 'Untitled', network, points),
    attackers,
    knowledge,
    ...(question && { question }),
    ...(added && { added: added.flatMap((link) => links.slice(link, link + 1)) }),
  };
}

/** Throws InputError for anything but a whole document of a known version. */
export function readSaved(text: string): Saved {
  const fields = parseVersioned(text, 'antidim', VERSION);
  const doc = docOf(fields);
  const { exercise } = validated(ExerciseSchema, fields);
  if (!exercise) return { doc };
  const { length } = doc.network.names;
  check(length >= 2, msg`The exercise has fewer than two nodes.`);
  check(exercise.kind !== 'single-out' || exercise.victim < length, msg`The victim is out of range.`);
  return { doc, exercise };
}
