// What a slide shows and asks, as it is stored in a deck.
import * as v from 'valibot';
import { TRACED } from '../engine/paper-types';
import { wholeNumber } from '../model/schema';
import { DeckText } from './questions/kind';
import { KINDS } from './questions/kinds';
import type { SlideContent, SlideQuestion } from './slide';

const Seed = wholeNumber(0, 2 ** 32 - 1);

export const ContentSchema: v.GenericSchema<unknown, SlideContent> = v.variant('kind', [
  v.object({ kind: v.picklist(['network', 'exposure']) }),
  v.object({ kind: v.picklist(['answers', 'why']) }),
  v.object({ kind: v.literal('defence'), k: v.optional(wholeNumber(2)), price: v.optional(v.boolean()) }),
  v.object({
    kind: v.literal('playback'),
    seed: Seed,
    algorithm: v.picklist(TRACED),
    asks: v.boolean(),
  }),
  v.object({ kind: v.literal('attack'), seed: Seed, victims: v.array(v.string()), accounts: wholeNumber(1) }),
  v.object({ kind: v.literal('lesson'), id: DeckText }),
]);

export const QuestionSchema: v.GenericSchema<unknown, SlideQuestion> = v.variant(
  'kind',
  Object.values(KINDS).map(({ schema }) => schema),
);
