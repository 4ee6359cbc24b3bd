// The document format of files, links and the autosave. docs/formats.md describes it; every version must stay readable.

import { addedLinks } from '../drawing/scene';
import { type Doc, type Goal, isDrawable, newDoc, PROBLEMS, type Question, type Saved } from './document';
import { check, choice, type Fields, fieldsOf, list, versioned, whole } from './fields';
import { LIMITS } from './limits';
import type { Edge, Network, Point } from './network';

const VERSION = 1;
const FARTHEST = 1e9;

export function docFields(doc: Doc): Fields {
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

export function isDeckText(text: string): boolean {
  return /^\s*\{/.test(text) && /[{,]\s*"format"\s*:\s*"antidim-deck"/.test(text);
}

export function isSavedText(text: string): boolean {
  return /^\s*\{/.test(text) && /[{,]\s*"format"\s*:\s*"antidim"/.test(text);
}

function networkOf({ nodes, links }: Fields): Network {
  const names = list(nodes, 'nodes', LIMITS.nodes).map((name) => {
    check(typeof name === 'string' && name !== '', 'a node has no name');
    return name;
  });
  check(new Set(names).size === names.length, 'two nodes have the same name');
  const seen = new Set<number>();
  const edges = list(links, 'links', LIMITS.edges).map((link): Edge => {
    const [first, second] = list(link, 'a link', 2);
    const edge = [
      whole(first, 'a link’s end', 0, names.length - 1),
      whole(second, 'a link’s end', 0, names.length - 1),
    ] as const;
    const key = Math.min(...edge) * LIMITS.nodes + Math.max(...edge);
    check(first !== second && !seen.has(key), 'a link is a loop or a repeat');
    seen.add(key);
    return edge;
  });
  return { names, edges };
}

function positionsOf(value: unknown, network: Network): Point[] | null {
  if (value === null || value === undefined || !isDrawable(network)) return null;
  const points = list(value, 'positions', LIMITS.nodes).map((point) => {
    const [x, y] = list(point, 'a position', 2);
    check(typeof x === 'number' && typeof y === 'number' && Math.hypot(x, y) < FARTHEST, 'a position is out of range');
    return { x, y };
  });
  check(points.length === network.names.length, 'there is not one position for each node');
  return points;
}

function addedOf(value: unknown, { edges }: Network): Edge[] {
  return list(value, 'added', edges.length).flatMap((link) => {
    const edge = edges[whole(link, 'an added link', 0, edges.length - 1)];
    return edge ? [edge] : [];
  });
}

function questionOf(value: unknown): Question {
  const { problem, k, l } = fieldsOf(value, 'the question');
  return { problem: choice(problem, 'problem', PROBLEMS), k: whole(k, 'k', 1), l: whole(l, 'ℓ', 1) };
}

function goalOf(value: unknown, nodeCount: number): Goal {
  const fields = fieldsOf(value, 'the exercise');
  check(nodeCount >= 2, 'the exercise has fewer than two nodes');
  const kind = choice(fields.kind, 'kind', ['single-out', 'exactly', 'at-least']);
  if (kind === 'single-out') return { kind, victim: whole(fields.victim, 'the victim', 0, nodeCount - 1) };
  return { kind, k: whole(fields.k, 'the exercise’s k', 1) };
}

/** Throws InputError for fields that are not a whole document. */
export function docOf(fields: Fields): Doc {
  const network = networkOf(fields);
  const nodeCount = network.names.length;
  const { title = 'Untitled' } = fields;
  check(typeof title === 'string', 'the title is not text');
  const blank = newDoc(title, network, positionsOf(fields.positions, network));
  const attackers = list(fields.attackers ?? [], 'attackers', nodeCount).map((node) =>
    whole(node, 'an attacker', 0, nodeCount - 1),
  );
  check(new Set(attackers).size === attackers.length, 'an attacker is listed twice');
  return {
    ...blank,
    attackers,
    knowledge: choice(fields.knowledge ?? blank.knowledge, 'knowledge', ['distance', 'adjacency']),
    question: questionOf(fields.question ?? blank.question),
    ...(fields.added !== undefined && { added: addedOf(fields.added, network) }),
  };
}

/** Throws InputError for anything but a whole document of a known version. */
export function readSaved(text: string): Saved {
  const fields = versioned(text, 'antidim', VERSION);
  const doc = docOf(fields);
  return fields.exercise === undefined ? { doc } : { doc, exercise: goalOf(fields.exercise, doc.network.names.length) };
}
