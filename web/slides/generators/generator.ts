// What one version of the variants provides.
import type { EngineClient } from '../../engine/client';
import type { Doc } from '../../model/document';
import type { Network } from '../../model/network';
import type { Rng } from '../../model/rng';
import type { KindName, QuestionOf, SlideQuestion } from '../slide';

/**
 * The same kind of task on a fresh network, or undefined if it would be trivial there. It must not depend on which of
 * several best sets the engine finds.
 * `lot` is a random number from 0 to 99. It is the same for all the networks that are tried for one student.
 */
export type Generator<Question> = (
  ask: EngineClient,
  doc: Doc,
  question: Question,
  rng: Rng,
  lot: number,
) => Promise<Variant<Question> | undefined>;

interface Variant<Question> {
  readonly attackers: readonly number[];
  readonly question: Question;
  /** In place of the network that was offered. */
  readonly network?: Network;
}

/** The kinds that the teacher writes, and that the engine knows nothing about. */
const IN_WORDS = ['choice', 'poll', 'free'] as const;
type InWords = (typeof IN_WORDS)[number];

export interface Generators {
  /** The networks to try, one after the other, for a slide with this many people. */
  networks(ask: EngineClient, people: number, rng: Rng): AsyncIterable<Doc>;
  readonly questions: { readonly [Name in Exclude<KindName, InWords>]: Generator<QuestionOf<Name>> };
}

/** Whether students can get this question on networks of their own. */
export function canVary(question: SlideQuestion | undefined): question is Exclude<SlideQuestion, { kind: InWords }> {
  return question !== undefined && !IN_WORDS.some((kind) => kind === question.kind);
}
