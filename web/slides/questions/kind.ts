// What each kind of question provides, and what the kinds share.
import type { EngineClient } from '../../engine/client';
import { type Graph, toGraph } from '../../engine/types';
import type { Doc } from '../../model/document';
import { InputError } from '../../model/errors';
import type { Fields } from '../../model/fields';
import { nameOf, nodesNamed } from '../../model/network';
import type { Measurement, NodeClass } from '../../model/results';
import type { Rng } from '../../model/rng';
import type { ResolvedQuestion } from '../resolved';
import type { Slide } from '../slide';

/** The engine's time for one key, in seconds. */
export const KEY_TIME_LIMIT = 5;
export const UNPROVED = `The key could not be proved in ${KEY_TIME_LIMIT} seconds. Replies are compared with the best that was found.`;

export type Parameter = 'person' | 'series' | 'algorithm' | 'k' | 'l' | 'options' | 'model';

export interface Variant<Question> {
  readonly attackers: readonly number[];
  readonly question: Question;
}

export interface Kind<Question> {
  readonly label: string;
  /** What the teacher sets, besides the wording. */
  parameters(question: Question): readonly Parameter[];
  /** A first version for the teacher to change. */
  draft(doc: Doc): Question;
  /** Throws InputError for fields that are not a question of this kind. */
  read(fields: Fields): Question;
  /** Throws InputError, with advice for the teacher, where the slide cannot carry the question. */
  resolve(ask: EngineClient, slide: Slide, question: Question): Promise<ResolvedQuestion>;
  /**
   * The same kind of task on a fresh network, or undefined if it would be trivial there. Hand-ins are marked by making
   * the variant again, so this must never change, nor depend on which of several best sets the engine finds. `lot`, from 0 to 99, is the same for all the networks that are tried for one student.
   */
  vary?(ask: EngineClient, doc: Doc, question: Question, rng: Rng, lot: number): Promise<Variant<Question> | undefined>;
  /** The slide for students who must not hold its key. */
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
  if (doc.attackers.length === 0) throw new InputError('This question needs an attacker. Pick one in the picture.');
  return measure(ask, doc);
}

export function crowdOf({ classes }: Measurement, node: number): NodeClass {
  return classes.find(({ nodes }) => nodes.includes(node)) ?? { distances: [], nodes: [] };
}

/** Everybody in a crowd of the smallest size. */
export function mostExposed({ classes, mu }: Measurement): number[] {
  return classes.flatMap(({ nodes }) => (nodes.length === mu ? nodes : []));
}
