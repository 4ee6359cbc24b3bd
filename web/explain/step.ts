// One step of an explanation. Panels, slides and paper all show the same steps.
import type { KeyLook, Scene } from '../drawing/scene';
import type { EngineClient } from '../engine/client';
import type { StepKind, TracedAlgorithm } from '../engine/paper-types';
import type { RichText } from '../i18n/rich-text';
import type { Doc } from '../model/document';
import type { Series, Spectrum } from '../model/results';
import type { Story } from './attack-plan';
import type { Price } from './defence';

export interface Bar {
  readonly label: string;
  /** From 0 to 1. */
  readonly share: number;
}

export interface Table {
  readonly caption?: RichText;
  readonly head: readonly RichText[];
  readonly rows: readonly (readonly RichText[])[];
  /** The rows that stand out. */
  readonly marked?: readonly number[];
  /** For each row, the person who is picked by a press on it. */
  readonly people?: readonly number[];
  /** Many narrow columns, as in a table of ticks. */
  readonly dense?: boolean;
  /** Long row headings, which get more of a projector's width. On a phone such a table comes before the words. */
  readonly wide?: boolean;
}

/** What is shown beside the picture. */
export type SidePanel =
  | { readonly kind: 'chart'; readonly spectrum: Spectrum; readonly chosen: { series: Series; k: number } | null }
  | { readonly kind: 'price'; readonly price: Price; readonly chosen: number }
  | { readonly kind: 'pattern'; readonly story: Story; readonly placing: number }
  | { readonly kind: 'listing'; readonly algorithm: TracedAlgorithm; readonly lit?: StepKind | undefined }
  | ({ readonly kind: 'table' } & Table)
  | { readonly kind: 'bars'; readonly title: string; readonly bars: readonly Bar[] }
  | { readonly kind: 'crowds'; readonly marked: readonly number[] }
  | { readonly kind: 'notes'; readonly notes: readonly RichText[] }
  | { readonly kind: 'lesson'; readonly id: string };

/** One picture with its words. An empty step shows the document's network and crowds. */
export interface Step {
  /** Crowds are shown for these attackers, or on this network. The document stays as it is. */
  readonly preview?: Partial<Pick<Doc, 'attackers' | 'network' | 'added'>> | undefined;
  /** A picture of something other than crowds. */
  readonly scene?: Scene | undefined;
  /** What the marks mean here, where that is not the usual. */
  readonly legend?: Partial<Record<KeyLook, RichText>> | undefined;
  /** Says what the marks mean on paper, which has no legend. */
  readonly paperLegend?: RichText | undefined;
  readonly words?: RichText | undefined;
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
  readonly sidePanel?: SidePanel | undefined;
  /** A slide has room for only `sidePanel`. A live panel shows all of these instead. */
  readonly details?: readonly SidePanel[];
  /** Called when a person is picked here. It returns the steps that replace the slide's later steps. */
  readonly steer?: ((ask: EngineClient, node: number) => Promise<Step[]>) | undefined;
}

/** The network with neither crowds nor attackers. */
export const BARE: Step = { preview: { attackers: [] }, hidesCrowds: true };
