// A slide as the player needs it, with every number worked out by the engine. Teachers' slides and lessons both become this.

import type { Scene } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import type { RichText } from '../i18n/rich-text';
import type { Doc } from '../model/document';
import type { Edge } from '../model/network';

/** How the student answers. All but the last three are by picking people in the picture. */
export type Input =
  | { readonly kind: 'person' | 'people' | 'links' }
  | { readonly kind: 'attackers'; readonly mayBeImpossible?: boolean }
  /** `explore` is how many attackers the student may try out first. */
  | { readonly kind: 'number'; readonly label: RichText; readonly explore?: number }
  | { readonly kind: 'choice'; readonly options: readonly RichText[]; readonly order?: readonly number[] | undefined }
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
  readonly words: RichText;
  /** What to show with it. */
  readonly step?: Step | undefined;
}

export interface Key {
  /** The answer, for the class to see. */
  readonly words: RichText;
  /** How to recognise any right answer, for whoever marks on paper. */
  readonly rule?: RichText | undefined;
  /** One right reply. */
  readonly reply: Reply;
  readonly step: Step;
  /** Why the key cannot be relied on, if it cannot. */
  readonly doubt?: string | undefined;
}

export interface ResolvedQuestion {
  readonly task: RichText;
  readonly input: Input;
  /** The picture while it is asked. It gives nothing away. */
  readonly step: Step;
  /** Each leads one step further. */
  readonly hints: readonly RichText[];
  readonly key: Key;
  /** The room that an answer needs on paper. */
  readonly lines: number;
  /** It is given only replies that `fitting` has let through. */
  readonly judge: (ask: EngineClient, reply: Reply) => Promise<Judgement>;
}

export interface ResolvedSlide {
  readonly doc: Doc;
  readonly caption: RichText;
  /** The question, if any, comes after the last. */
  readonly steps: readonly Step[];
  readonly question?: ResolvedQuestion | undefined;
}

export const right = (words: RichText, step?: Step): Judgement => ({ mark: 'right', words, step });
export const partly = (words: RichText, step?: Step): Judgement => ({ mark: 'partly', words, step });
export const wrong = (words: RichText, step?: Step): Judgement => ({ mark: 'wrong', words, step });

/** The network of a step's picture, to which the nodes of its words and replies belong. */
export function networkOf({ doc }: ResolvedSlide, step: Step | undefined): Scene['network'] {
  return step?.scene?.network ?? step?.preview?.network ?? doc.network;
}

export function hasPicture(slide: ResolvedSlide): boolean {
  return [slide.question?.step, ...slide.steps].some((step) => networkOf(slide, step).names.length > 0);
}
