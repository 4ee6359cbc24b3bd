// Reads, checks and describes students' replies.
import { msg, t } from '@lingui/core/macro';
import * as v from 'valibot';
import type { EngineClient } from '../engine/client';
import { withFlips } from '../explain/lab/changed';
import type { Step } from '../explain/step';
import { joined, listOf, who } from '../i18n/lists';
import { formatNumber } from '../i18n/numbers';
import type { RichText } from '../i18n/rich-text';
import { type Message, rich, translate } from '../i18n/translate';
import { DECK_LIMITS } from '../model/limits';
import { type Edge, hasEdge, type Network, sameEdge } from '../model/network';
import {
  type Input,
  type Judgement,
  networkOf,
  type Reply,
  type ResolvedQuestion,
  type ResolvedSlide,
  wrong,
} from './resolved';
import type { SlideQuestion } from './slide';

const orLeftOut = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);

const validItems = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(
    v.array(orLeftOut(item)),
    v.transform((items) => items.filter((found) => found !== undefined)),
  );

/**
 * A reply from storage or a hand-in. It may be unfinished, such as the number 0.25. A field or an item of the wrong type
 * is left out, so that it does not cost the student their other answers.
 */
export const ReplySchema: v.GenericSchema<unknown, Reply> = v.object({
  number: orLeftOut(v.number()),
  nodes: orLeftOut(validItems(v.number())),
  links: orLeftOut(validItems(v.tuple([v.number(), v.number()]))),
  text: orLeftOut(v.string()),
  impossible: orLeftOut(v.boolean()),
});

const MISSING: Record<Input['kind'], Message> = {
  person: msg`Pick a person in the picture first.`,
  people: msg`Pick one or more people in the picture first.`,
  attackers: msg`Pick one or more attackers in the picture first.`,
  links: msg`Add a link first: pick one person, then another.`,
  changes: msg`Add or remove a link first: pick one person, then another.`,
  number: msg`Type a whole number first.`,
  choice: msg`Choose one of the answers first.`,
  text: msg`Write an answer first.`,
};

export const missingReply = ({ kind }: Input): string => translate(MISSING[kind]);

/** What decides whether a reply fits an input. */
type Form =
  | { readonly kind: 'person' | 'people' | 'links' | 'changes' | 'number' | 'text' }
  | Extract<Input, { kind: 'attackers' | 'choice' }>;

function formOf(question: SlideQuestion): Form {
  switch (question.kind) {
    case 'find':
      return { kind: 'person' };
    case 'mu':
    case 'guarantee':
      return { kind: 'number' };
    case 'single-out':
    case 'reach':
      return { kind: 'attackers', mayBeImpossible: question.kind === 'reach' };
    case 'next-step':
      return { kind: question.algorithm === 'V' ? 'person' : 'people' };
    case 'defend':
      return { kind: 'links' };
    case 'make-safe':
      return { kind: 'changes' };
    case 'choice':
    case 'poll':
      return { kind: 'choice', options: question.options };
    case 'free':
      return { kind: 'text' };
  }
}

function isPerson(network: Network | undefined, node: number): boolean {
  return Number.isInteger(node) && node >= 0 && node < (network?.names.length ?? Infinity);
}

/** The pairs of two different people of the network, each only once. */
function distinctPairs(network: Network | undefined, links: readonly Edge[]): Edge[] {
  const pairs: Edge[] = [];
  for (const link of links.slice(0, DECK_LIMITS.text)) {
    if (link[0] === link[1] || !link.every((node) => isPerson(network, node))) continue;
    if (!pairs.some((edge) => sameEdge(edge, link))) pairs.push(link);
  }
  return pairs;
}

export const isNumberReply = (number: number | undefined): boolean => Number.isInteger(number);

/** The one rule for what counts as a reply, on the student's page and in marking. */
function fitting({ number, nodes = [], links = [], text, impossible }: Reply, input: Form, network?: Network) {
  if (input.kind === 'number') return isNumberReply(number) ? { number } : undefined;
  if (input.kind === 'choice') return input.options[number ?? -1] === undefined ? undefined : { number };
  if (input.kind === 'text') return text?.trim() ? { text: text.slice(0, DECK_LIMITS.text) } : undefined;
  if (input.kind === 'links' || input.kind === 'changes') {
    const counts = (pair: Edge): boolean => input.kind === 'changes' || !(network && hasEdge(network, pair));
    const pairs = distinctPairs(network, links).filter(counts);
    return pairs.length > 0 ? { links: pairs } : undefined;
  }
  if (input.kind === 'attackers' && input.mayBeImpossible && impossible) return { impossible };
  const chosen = [...new Set(nodes.filter((node) => isPerson(network, node)))];
  return chosen.length === 1 || (chosen.length > 1 && input.kind !== 'person') ? { nodes: chosen } : undefined;
}

/**
 * Whether marking will count this as a reply. It needs no engine. Without the student's `network`, it trusts that
 * picked people exist and that added links are new, as they always are when they come from the picture.
 */
export function isAnswered(question: SlideQuestion, reply: Reply | null | undefined, network?: Network): boolean {
  return fitting(reply ?? {}, formOf(question), network) !== undefined;
}

/** The part of a reply that answers the slide's question, or undefined if no part does. */
export function fittingReply(slide: ResolvedSlide, reply: Reply | null | undefined): Reply | undefined {
  return slide.question && fitting(reply ?? {}, slide.question.input, networkOf(slide, slide.question.step));
}

export async function judgeReply(
  ask: EngineClient,
  slide: ResolvedSlide,
  question: ResolvedQuestion,
  given: Reply,
): Promise<Judgement> {
  const reply = fittingReply(slide, given);
  return reply ? question.judge(ask, reply) : wrong(missingReply(question.input));
}

/** The same reply with its people and links sorted, so that the order of the picks makes no difference. */
export function inOrder({ nodes, links, ...rest }: Reply): Reply {
  const pairs = links?.map((edge): Edge => [Math.min(...edge), Math.max(...edge)]);
  return {
    ...rest,
    nodes: nodes?.toSorted((a, b) => a - b),
    links: pairs?.sort(([a, b], [c, d]) => a - c || b - d),
  };
}

/** A reply with names in place of node numbers. Nothing in it is translated yet, so a worker can return it. */
export type NamedReply =
  | { readonly kind: 'impossible' }
  | { readonly kind: 'number'; readonly number: number }
  | { readonly kind: 'people'; readonly people: readonly RichText[] }
  | { readonly kind: 'changes'; readonly added: RichText | undefined; readonly removed: RichText | undefined }
  | { readonly kind: 'text'; readonly text: RichText };

export function nameReply(network: Network, input: Input, reply: Reply): NamedReply {
  const { number = 0, nodes, links, text, impossible } = inOrder(reply);
  const named = (people: readonly number[]): RichText[] => people.map((node) => who(network, node));
  if (impossible) return { kind: 'impossible' };
  if (nodes) return { kind: 'people', people: named(nodes) };
  const listed = (pairs: readonly Edge[]): RichText =>
    joined(
      pairs.map((pair) => joined(named(pair), '–')),
      ', ',
    );
  if (links && input.kind === 'changes') {
    const [added, removed] = [false, true].map((isLink) => {
      const pairs = links.filter((pair) => hasEdge(network, pair) === isLink);
      return pairs.length > 0 ? listed(pairs) : undefined;
    });
    return { kind: 'changes', added, removed };
  }
  if (links) return { kind: 'text', text: listed(links) };
  if (input.kind === 'choice') return { kind: 'text', text: input.options[number] ?? '' };
  return text === undefined ? { kind: 'number', number } : { kind: 'text', text };
}

export function describeNamedReply(reply: NamedReply): RichText {
  if (reply.kind === 'impossible') return t`Impossible`;
  if (reply.kind === 'number') return formatNumber(reply.number);
  if (reply.kind === 'changes') {
    const { added, removed } = reply;
    if (added && removed) return rich(msg`add ${added}; remove ${removed}`);
    return rich(removed ? msg`remove ${removed}` : msg`add ${{ added: added ?? '' }}`);
  }
  return reply.kind === 'people' ? listOf(reply.people) : reply.text;
}

export const describeReply = (network: Network, input: Input, reply: Reply): RichText =>
  describeNamedReply(nameReply(network, input, reply));

/** The question's picture with a reply in it. */
export function stepWithReply(slide: ResolvedSlide, { input, step }: ResolvedQuestion, { nodes, links }: Reply): Step {
  if (input.kind === 'links' || input.kind === 'changes') {
    const { network, added } = withFlips(slide.doc, fittingReply(slide, { links })?.links ?? []);
    return { ...step, preview: { ...step.preview, network, added }, legend: { 'new-link': t`added link` } };
  }
  if (input.kind === 'person' || input.kind === 'people')
    return { ...step, marked: nodes ?? [], legend: { ...step.legend, marked: t`chosen` } };
  return nodes ? { ...step, preview: { ...step.preview, attackers: nodes } } : step;
}
