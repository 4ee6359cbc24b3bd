// A slide as data. People are stored by name, so that a question still fits after its network is edited.
import type { TracedAlgorithm } from '../engine/paper-types';
import type { Plan } from '../explain/attack-plan';
import type { AttackerId } from '../explain/lab/attackers';
import type { LabChoice } from '../explain/lab/lab-step';
import type { Doc } from '../model/document';
import type { Series } from '../model/results';

/** What a slide shows of its network. */
export type SlideContent =
  | { readonly kind: 'network' | 'exposure' }
  /** `k` is the crowd size to reach, 2 by default. With `price`, a table shows the cost of each k. */
  | { readonly kind: 'defence'; readonly k?: number | undefined; readonly price?: boolean | undefined }
  /** The chart, or the reason for an answer, at the document's question. */
  | { readonly kind: 'answers' | 'why' }
  /** With `asks`, it asks the class before each important step. It uses the document's k. */
  | { readonly kind: 'playback'; readonly algorithm: TracedAlgorithm; readonly seed: number; readonly asks: boolean }
  | {
      readonly kind: 'attack';
      readonly victims: readonly string[];
      readonly accounts: number;
      readonly seed: number;
      readonly defence?: Plan['defence'];
    }
  /** The release lab's table of attackers, before and after a defence. */
  | ({ readonly kind: 'lab' } & LabChoice)
  /** A QR code that opens a lesson. */
  | { readonly kind: 'lesson'; readonly id: string };

interface Parameters {
  /**
   * In a students' copy whose names have been removed, `distances` identify the person. `named` lists the names that the
   * caption and wording use, so that these texts can still be checked for a variant.
   */
  find: {
    readonly person: string;
    readonly distances?: readonly (number | null)[] | undefined;
    readonly named?: readonly string[] | undefined;
  };
  mu: object;
  'single-out': { readonly person: string };
  reach: { readonly series: Series; readonly k: number };
  guarantee: { readonly l: number };
  /** Algorithm I reads `k`, and Algorithm V its victim, `person`. */
  'next-step': { readonly algorithm: 'I' | 'II' | 'V'; readonly k: number; readonly person: string };
  defend: object;
  /** `most` is how many links may be added or removed, in total. */
  'make-safe': { readonly attacker: AttackerId; readonly most: number };
  /** The key, `right`, is left out for students who get no feedback, and after the teacher removes the right option. */
  choice: { readonly options: readonly string[]; readonly right?: number | undefined };
  /** It has no right answer. It is not handed in, and gives no points. */
  poll: { readonly options: readonly string[] };
  free: { readonly model?: string | undefined };
}

export type KindName = keyof Parameters;
export type QuestionOf<Name extends KindName> = {
  readonly kind: Name;
  /** The teacher's own text, which replaces the usual task. It may have placeholders. */
  readonly wording?: string | undefined;
} & Parameters[Name];
export type SlideQuestion = { [Name in KindName]: QuestionOf<Name> }[KindName];

export interface SlideImage {
  /** A data: URL of a PNG or JPEG. */
  readonly data: string;
  readonly alt: string;
}

/** What a slide has besides its network and its question. It reaches the screen as it was written. */
export interface SlideExtras {
  /** Markdown, with TeX between dollar signs. */
  readonly text?: string | undefined;
  readonly image?: SlideImage | undefined;
  /** A network beside the first, with its own attackers. Their titles are their labels. */
  readonly second?: Doc | undefined;
  /** For the lecturer. Students never get them. */
  readonly notes?: string | undefined;
  /** How long the slide should take. Students never get this. */
  readonly minutes?: number | undefined;
}

export interface Slide extends SlideExtras {
  /** EMPTY_DOC for a slide without a network. */
  readonly doc: Doc;
  /** Plain text. */
  readonly caption: string;
  /** The question was written before formulas existed, so its dollar signs are only dollar signs. */
  readonly plainDollars?: boolean | undefined;
  readonly names: boolean;
  /** `later` shows them after one more press of the clicker. */
  readonly crowds: 'shown' | 'later' | 'hidden';
  readonly exhibit: SlideContent;
  readonly question?: SlideQuestion | undefined;
  /** The content gives an answer away. With a question it comes after the answer; without one, students do not get the slide. */
  readonly explains?: boolean | undefined;
}

export const hasNetwork = ({ doc }: Pick<Slide, 'doc'>): boolean => doc.network.names.length > 0;
/** The slide's question, if students hand in a reply to it. */
export const markedQuestion = ({ question }: Slide): SlideQuestion | undefined =>
  question?.kind === 'poll' ? undefined : question;

export function newSlide(doc: Doc, rest: Partial<Slide> = {}): Slide {
  return { doc, caption: '', names: true, crowds: 'shown', exhibit: { kind: 'network' }, ...rest };
}
