// What each kind of question provides, and what the kinds share.
import { msg, plural, t } from '@lingui/core/macro';
import * as v from 'valibot';
import type { EngineClient } from '../../engine/client';
import { type Graph, toGraph } from '../../engine/types';
import type { Message } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { InputError } from '../../model/errors';
import { DECK_LIMITS } from '../../model/limits';
import { nameOf, nodesNamed } from '../../model/network';
import type { Measurement, NodeClass } from '../../model/results';
import { textUpTo } from '../../model/schema';
import type { ResolvedQuestion } from '../resolved';
import type { Slide } from '../slide';

/** The engine's time for one key, in seconds. */
export const KEY_TIME_LIMIT = 5;

export const unprovedKey = (): string =>
  t`The key could not be proved in ${plural({ seconds: KEY_TIME_LIMIT }, { one: '# second', other: '# seconds' })}. Replies are compared with the best answer that was found.`;

/** A text that the teacher writes. */
export const DeckText = textUpTo(DECK_LIMITS.text);

/** A stored question with these parameters. Other fields are dropped, because they would change the homework's id. */
export function questionSchema<const Name extends string, Entries extends v.ObjectEntries>(
  kind: Name,
  parameters: Entries,
) {
  return v.object({ kind: v.literal(kind), ...parameters, wording: v.optional(DeckText) });
}

export type Parameter = 'person' | 'series' | 'algorithm' | 'k' | 'l' | 'attacker' | 'most' | 'options' | 'model';

export interface Kind<Question> {
  readonly label: Message;
  readonly schema: v.GenericSchema<unknown, Question> & v.VariantOptions<'kind'>[number];
  /** Whether the teacher may show the crowds during the question. For other kinds, the crowds are the answer. */
  readonly mayShowCrowds?: boolean;
  /** What the teacher sets, besides the wording. */
  parameters(question: Question): readonly Parameter[];
  /** A first version for the teacher to change. */
  draft(doc: Doc): Question;
  /** Throws InputError, with advice for the teacher, if the question cannot be asked on this slide. */
  resolve(ask: EngineClient, slide: Slide, question: Question): Promise<ResolvedQuestion>;
  /** The slide with its answer removed, for homework without feedback. */
  withoutKey?(ask: EngineClient, slide: Slide, question: Question): Promise<Slide>;
}

export const graphOf = ({ network, knowledge }: Doc): Graph => toGraph(network, knowledge);
export const everybody = ({ network }: Doc): number[] => [...network.names.keys()];
export const personNamed = ({ network }: Doc, name: string): number => nodesNamed(network, [name])[0] ?? 0;

export function firstBystander(doc: Doc): string {
  return nameOf(doc.network, everybody(doc).findLast((node) => !doc.attackers.includes(node)) ?? 0);
}

export function measure(ask: EngineClient, doc: Doc, attackers = doc.attackers): Promise<Measurement> {
  return ask('measure', { graph: graphOf(doc), attackers });
}

/** For a question about the slide's own attackers. */
export function measureSlide(ask: EngineClient, doc: Doc): Promise<Measurement> {
  if (doc.attackers.length === 0) throw new InputError(msg`This question needs an attacker. Pick one in the picture.`);
  return measure(ask, doc);
}

export function crowdOf({ classes }: Measurement, node: number): NodeClass {
  return classes.find(({ nodes }) => nodes.includes(node)) ?? { distances: [], nodes: [] };
}

/** Everybody in a crowd of the smallest size. */
export function mostExposed({ classes, mu }: Measurement): number[] {
  return classes.flatMap(({ nodes }) => (nodes.length === mu ? nodes : []));
}
