// A slide as the player needs it, with every number worked out by the engine. Teachers' slides and lessons both become this.

import type { Scene } from '../drawing/scene';
import type { Ask } from '../engine/client';
import type { Beat } from '../explain/step';
import type { Doc } from '../model/document';
import type { Edge } from '../model/network';
import type { Words } from '../model/rich-text';

/** How the student answers. All but the last three are by picking people in the picture. */
export type Input =
  | { readonly kind: 'person' | 'people' | 'links' }
  | { readonly kind: 'attackers'; readonly mayBeImpossible?: boolean }
  /** `explore` is how many attackers the student may try out first. */
  | { readonly kind: 'number'; readonly label: Words; readonly explore?: number }
  | { readonly kind: 'choice'; readonly options: readonly Words[]; readonly order?: readonly number[] | undefined }
  | { readonly kind: 'text' };

export interface Reply {
  /** The number, or the option. */
  readonly number?: number | undefined;
  readonly nodes?: readonly number[] | undefined;
  readonly links?: readonly Edge[] | undefined;
  readonly text?: string | undefined;
  readonly impossible?: boolean | undefined;
}

/** `partly` is valid but not the best; `open` is for the teacher to mark. */
export type Mark = 'right' | 'partly' | 'wrong' | 'open';

export interface Judgement {
  readonly mark: Mark;
  readonly words: Words;
  /** What to show with it. */
  readonly beat?: Beat | undefined;
}

export interface Key {
  /** The answer, for the class to see. */
  readonly words: Words;
  /** How to recognise any right answer, for whoever marks on paper. */
  readonly rule?: Words | undefined;
  /** One right reply. */
  readonly reply: Reply;
  readonly beat: Beat;
  /** Why the key cannot be relied on, if it cannot. */
  readonly doubt?: string | undefined;
}

export interface PosedQuestion {
  readonly task: Words;
  readonly input: Input;
  /** The picture while it is asked. It gives nothing away. */
  readonly beat: Beat;
  /** Each leads one step further. */
  readonly hints: readonly Words[];
  readonly key: Key;
  /** The room that an answer needs on paper. */
  readonly lines: number;
  /** It is given only replies that `fitting` has let through. */
  readonly judge: (ask: Ask, reply: Reply) => Promise<Judgement>;
}

export interface PosedSlide {
  readonly doc: Doc;
  readonly caption: Words;
  /** The question, if any, comes after the last. */
  readonly beats: readonly Beat[];
  readonly question?: PosedQuestion | undefined;
}

export const right = (words: Words, beat?: Beat): Judgement => ({ mark: 'right', words, beat });
export const partly = (words: Words, beat?: Beat): Judgement => ({ mark: 'partly', words, beat });
export const wrong = (words: Words, beat?: Beat): Judgement => ({ mark: 'wrong', words, beat });

/** The network of a beat's picture, to which the nodes of its words and replies belong. */
export function networkOf({ doc }: PosedSlide, beat: Beat | undefined): Scene['network'] {
  return beat?.scene?.network ?? beat?.preview?.network ?? doc.network;
}

export function hasPicture(slide: PosedSlide): boolean {
  return [slide.question?.beat, ...slide.beats].some((beat) => networkOf(slide, beat).names.length > 0);
}
