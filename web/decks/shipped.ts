// The list of the decks that come with Antidim. Their slides are fetched only when a deck is opened.
// Links name the decks by their ids, so the ids never change.
import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { type Message, translate } from '../i18n/translate';
import { InputError } from '../model/errors';
import { type Deck, newDeck } from './deck';
import { type Outline, slidesOf } from './shipped/outline';

interface ShippedDeck {
  readonly title: Message;
  readonly slideCount: number;
  readonly outline: () => Promise<Outline[]>;
}

export const SHIPPED = {
  class: {
    title: msg`Hiding in a network: a 50-minute class`,
    slideCount: 21,
    outline: async () => (await import('./shipped/class')).slides(),
  },
  'five-questions': {
    title: msg`Five questions, for homework or paper`,
    slideCount: 5,
    outline: async () => (await import('./shipped/class')).homework(),
  },
  lecture: {
    title: msg`The paper: a 90-minute lecture`,
    slideCount: 33,
    outline: async () => (await import('./shipped/lecture')).slides(),
  },
  'lecture-homework': {
    title: msg`Homework on the paper`,
    slideCount: 7,
    outline: async () => (await import('./shipped/lecture')).homework(),
  },
  lab: {
    title: msg`Publishing a network: a 90-minute lab`,
    slideCount: 23,
    outline: async () => (await import('./shipped/lab')).slides(),
  },
  'lab-homework': {
    title: msg`Homework on publishing a network`,
    slideCount: 6,
    outline: async () => (await import('./shipped/lab')).homework(),
  },
} as const satisfies Record<string, ShippedDeck>;
export type ShippedId = keyof typeof SHIPPED;

export interface UnitPart {
  readonly id: ShippedId;
  readonly title: Message;
  readonly summary: Message;
  /** The sum of its slides' minutes. */
  readonly minutes: number;
  readonly homework: ShippedId;
}

/** In the order of teaching. */
export const UNIT: readonly UnitPart[] = [
  {
    id: 'class',
    title: SHIPPED.class.title,
    summary: msg`Why removing names is not enough. Fingerprints, crowds, an attack and a defence.`,
    minutes: 50,
    homework: 'five-questions',
  },
  {
    id: 'lecture',
    title: SHIPPED.lecture.title,
    summary: msg`The definitions, the algorithms and the theorems, with sketches of their proofs.`,
    minutes: 90,
    homework: 'lecture-homework',
  },
  {
    id: 'lab',
    title: SHIPPED.lab.title,
    summary: msg`Students compare attackers and defences in the release lab, and publish a network.`,
    minutes: 90,
    homework: 'lab-homework',
  },
];

export async function shippedDeck(ask: EngineClient, id: string): Promise<Deck> {
  if (!Object.hasOwn(SHIPPED, id)) throw new InputError(msg`There is no built-in deck “${id}”.`);
  const { title, outline } = SHIPPED[id as ShippedId];
  const variants = UNIT.some(({ homework }) => homework === id);
  return { ...newDeck(translate(title), await slidesOf(ask, await outline())), variants };
}
