import type { Client, EngineClient } from '../engine/client';
import type { Engine } from '../engine/engine';
import type { LinkJobs } from '../formats/packed/link';
import type { ResolvedSlide } from './resolved';

/** The part of an address after "#". */
export type LinkFields = Readonly<Record<string, string>>;

/** What the player shows: a deck, a lesson, or a class's common mistakes. */
export interface Playable {
  readonly title: string;
  readonly count: number;
  /** How long each slide should take. */
  readonly minutes?: readonly (number | undefined)[];
  resolve(ask: EngineClient, index: number): Promise<ResolvedSlide>;
  /** The link by which the room gets this slide on their own devices. */
  link?(ask: LinkClient, index: number): Promise<LinkFields>;
}

export type LinkClient = Client<Engine & LinkJobs>;
