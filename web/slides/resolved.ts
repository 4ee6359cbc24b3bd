// A slide as the player needs it, with every number worked out by the engine. Teachers' slides and lessons both become this.

import type { Scene } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import type { Step } from '../explain/step';
import type { RichText } from '../i18n/rich-text';
import type { Doc } from '../model/document';
import type { Edge } from '../model/network';
import type { SlideExtras } from './slide';

/** How the student answers. People, links and attackers are picked in the picture. */
export type Input =
  | { readonly kind: 'person' | 'people' | 'links' }
  /** Links are added or removed. Each pair in the reply's `links` gains its link, or loses it. */
  | { readonly kind: 'changes'; readonly most: number }
  /** With `most`, one more pick replaces the oldest. */
  | { readonly kind: 'attackers'; readonly mayBeImpossible?: boolean; readonly most?: number }
  /** `explore` is how many attackers the student may try out first. */
  | { readonly kind: 'number'; readonly label: RichText; readonly explore?: number | undefined }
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
  /** `words` already list the answer, so a heading must not repeat it. */
  readonly namesAnswer?: boolean | undefined;
  /** How to recognise any right answer, for whoever marks on paper. */
  readonly rule?: RichText | undefined;
  /** One right reply. It is empty if none is known. */
  readonly reply: Reply;
  readonly step: Step;
  /** Why the key cannot be relied on, if it cannot. */
  readonly doubt?: string | undefined;
}

export interface ResolvedQuestion {
  /** No option is right, so there is nothing to check or to reveal. */
  readonly isPoll?: boolean;
  readonly task: RichText;
  /** Text from an earlier step that the task depends on. It stays on screen with the task. */
  readonly reminder?: RichText | undefined;
  /** The task for a printed sheet, where it differs: on paper, students circle people. */
  readonly paperTask?: RichText | undefined;
  /** What {distances} stands for in the teacher's text. */
  readonly distances?: RichText | undefined;
  readonly input: Input;
  /** The picture while it is asked. It gives nothing away. */
  readonly step: Step;
  /** They are shown one by one, and each gives more help than the last. */
  readonly hints: readonly RichText[];
  readonly key: Key;
  /** The number of ruled lines for an answer on paper. */
  readonly lines: number;
  /** Call it only with a reply that `fittingReply` has returned. */
  readonly judge: (ask: EngineClient, reply: Reply) => Promise<Judgement>;
}

export interface ResolvedSlide extends SlideExtras {
  readonly doc: Doc;
  readonly caption: RichText;
  /** The question, if there is one, comes after the last step. */
  readonly steps: readonly Step[];
  readonly question?: ResolvedQuestion | undefined;
  /** Steps that may give the answer away. They are shown only after it. */
  readonly explanation?: readonly Step[];
  /** How `second` looks until the question is answered. Without this, it is not shown until then. */
  readonly secondWhileAsked?: Step | undefined;
  /** The document's people are the rows of a table in the side panel, and are not drawn. */
  readonly tableOnly?: boolean;
}

export const right = (words: RichText, step?: Step): Judgement => ({ mark: 'right', words, step });
export const partly = (words: RichText, step?: Step): Judgement => ({ mark: 'partly', words, step });
export const wrong = (words: RichText, step?: Step): Judgement => ({ mark: 'wrong', words, step });

/** The network in a step's picture. Node numbers in its text and in replies refer to this network. */
export function networkOf({ doc }: ResolvedSlide, step: Step | undefined): Scene['network'] {
  return step?.scene?.network ?? step?.preview?.network ?? doc.network;
}

export function hasPicture(slide: ResolvedSlide): boolean {
  if (slide.tableOnly) return false;
  return [slide.question?.step, ...slide.steps].some((step) => networkOf(slide, step).names.length > 0);
}
