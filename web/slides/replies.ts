// Replies come from storage and from hand-ins, so nothing in one is taken on trust.
import * as v from 'valibot';
import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import { say } from '../i18n/legacy';
import { joined, who } from '../i18n/lists';
import { formatNumber } from '../i18n/numbers';
import type { RichText } from '../i18n/rich-text';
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

const MISSING: Record<Input['kind'], string> = {
  person: 'Pick a person in the picture first.',
  people: 'Pick one or more people in the picture first.',
  attackers: 'Pick one or more attackers in the picture first.',
  links: 'Add a link first: pick one person, then another.',
  number: 'Type a whole number first.',
  choice: 'Choose one of the answers first.',
  text: 'Write an answer first.',
};

export const missingReply = ({ kind }: Input): string => MISSING[kind];

const listIn = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** The part of `value` that answers this input on this network, or undefined if that is nothing. */
export function fitting(value: unknown, input: Input, network: Network): Reply | undefined {
  const { number, nodes, links, text, impossible } = (value ?? {}) as Record<keyof Reply, unknown>;
  const isNode = (node: unknown): node is number => typeof node === 'number' && network.names[node] !== undefined;
  if (input.kind === 'number') return typeof number === 'number' && Number.isInteger(number) ? { number } : undefined;
  if (input.kind === 'choice')
    return typeof number === 'number' && input.options[number] !== undefined ? { number } : undefined;
  if (input.kind === 'text')
    return typeof text === 'string' && text.trim() !== '' ? { text: text.slice(0, DECK_LIMITS.text) } : undefined;
  if (input.kind === 'links') {
    const added: Edge[] = [];
    for (const [first, second] of listIn(links).slice(0, DECK_LIMITS.text).map(listIn)) {
      if (!isNode(first) || !isNode(second) || first === second) continue;
      if (!hasEdge(network, [first, second]) && !added.some((edge) => sameEdge(edge, [first, second])))
        added.push([first, second]);
    }
    return added.length > 0 ? { links: added } : undefined;
  }
  if (input.kind === 'attackers' && input.mayBeImpossible && impossible === true) return { impossible };
  const chosen = [...new Set(listIn(nodes).filter(isNode))];
  return chosen.length === 1 || (chosen.length > 1 && input.kind !== 'person') ? { nodes: chosen } : undefined;
}

export function fittingReply(slide: ResolvedSlide, value: unknown): Reply | undefined {
  return slide.question && fitting(value, slide.question.input, networkOf(slide, slide.question.step));
}

export async function judgeReply(
  ask: EngineClient,
  slide: ResolvedSlide,
  question: ResolvedQuestion,
  value: unknown,
): Promise<Judgement> {
  const reply = fittingReply(slide, value);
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

export function describeReply(network: Network, input: Input, reply: Reply): RichText {
  const { number, nodes, links, text, impossible } = inOrder(reply);
  if (impossible) return 'Impossible';
  if (nodes) return who(network, nodes, nodes.length);
  if (links) {
    return joined(
      links.map(([first, second]) => say`${who(network, first)}–${who(network, second)}`),
      ', ',
    );
  }
  if (input.kind === 'choice') return input.options[number ?? -1] ?? '';
  return text ?? formatNumber(number ?? 0);
}

/** The question's picture with a reply in it. */
export function stepWithReply(slide: ResolvedSlide, { input, step }: ResolvedQuestion, { nodes, links }: Reply): Step {
  if (input.kind === 'links') {
    const { network, added } = slide.doc;
    const preview = {
      ...step.preview,
      network: { ...network, edges: [...network.edges, ...(links ?? [])] },
      added: [...(added ?? []), ...(links ?? [])],
    };
    return { ...step, preview, legend: { 'new-link': 'added link' } };
  }
  if (input.kind === 'person' || input.kind === 'people')
    return { ...step, marked: nodes ?? [], legend: { ...step.legend, marked: 'chosen' } };
  return nodes ? { ...step, preview: { ...step.preview, attackers: nodes } } : step;
}

/** Whether a stored reply says nothing. Attackers that were only tried out beside a number do not count. */
export function isBlank(reply: Reply | null | undefined, triesAttackers = false): boolean {
  const { number, nodes, links, text, impossible } = reply ?? {};
  return number === undefined && (triesAttackers || !nodes?.length) && !links?.length && !text?.trim() && !impossible;
}
