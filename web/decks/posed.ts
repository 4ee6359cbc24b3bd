// A slide as the player needs it, with every number worked out by the engine. Teachers' slides and lessons both become this.

import type { Ask } from '../engine/bridge';
import type { StepKind, TracedAlgorithm } from '../engine/paper-types';
import type { Story } from '../lessons/attack-plan';
import type { Price } from '../lessons/defence';
import type { Series, Spectrum } from '../model/chart';
import type { Doc } from '../model/document';
import type { Edge } from '../model/network';
import type { Scene } from '../model/scene';
import type { Words } from '../model/sentence';
import type { Staging } from '../state/staging';

export interface Bar {
  readonly label: string;
  /** From 0 to 1. */
  readonly share: number;
}

export interface Table {
  readonly caption?: Words;
  readonly head: readonly Words[];
  readonly rows: readonly (readonly Words[])[];
  /** The rows that stand out. */
  readonly marked?: readonly number[];
  /** By row, the person in the picture whom a press on it picks. */
  readonly people?: readonly number[];
  /** Many narrow columns, as in a table of ticks. */
  readonly dense?: boolean;
}

/** What stands beside the picture. */
export type Aside =
  | { readonly kind: 'chart'; readonly spectrum: Spectrum; readonly chosen: { series: Series; k: number } | null }
  | { readonly kind: 'price'; readonly price: Price; readonly chosen: number }
  | { readonly kind: 'pattern'; readonly story: Story; readonly placing: number }
  | { readonly kind: 'listing'; readonly algorithm: TracedAlgorithm; readonly lit?: StepKind | undefined }
  | ({ readonly kind: 'table' } & Table)
  | { readonly kind: 'bars'; readonly title: string; readonly bars: readonly Bar[] }
  | { readonly kind: 'lesson'; readonly id: string };

/** One picture of a slide. A press of the clicker leads to the next. Left empty, it is the slide's network and crowds. */
export interface Beat extends Pick<Staging, 'preview' | 'scene' | 'legend'> {
  readonly words?: Words | undefined;
  readonly hidesCrowds?: boolean | undefined;
  readonly hidesNames?: boolean | undefined;
  /** The crowds show, but nobody is ringed as singled out. */
  readonly hidesExposed?: boolean | undefined;
  /** The crowds show by their colours alone. */
  readonly hidesFingerprints?: boolean | undefined;
  readonly marked?: readonly number[] | undefined;
  readonly victim?: number | undefined;
  /** Drawn as attackers, though the crowds are still those from before they joined. */
  readonly joining?: readonly number[] | undefined;
  /** The person whose paths are drawn. */
  readonly spotlight?: number | undefined;
  readonly aside?: Aside | undefined;
  /** Where picking a person steers the story: the beats that then take the place of the slide's later ones. */
  readonly steer?: ((ask: Ask, node: number) => Promise<Beat[]>) | undefined;
}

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

/** The network with neither crowds nor attackers. */
export const BARE: Beat = { preview: { attackers: [] }, hidesCrowds: true };

/** The network of a beat's picture, to which the nodes of its words and replies belong. */
export function networkOf({ doc }: PosedSlide, beat: Beat | undefined): Scene['network'] {
  return beat?.scene?.network ?? beat?.preview?.network ?? doc.network;
}

export function hasPicture(slide: PosedSlide): boolean {
  return [slide.question?.beat, ...slide.beats].some((beat) => networkOf(slide, beat).names.length > 0);
}
