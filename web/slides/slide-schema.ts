// What a slide shows and asks, as it is stored in a deck.
import * as v from 'valibot';
import { TRACED } from '../engine/paper-types';
import { ATTACKERS } from '../explain/lab/attackers';
import { MOST_IN_LAB_STEP } from '../explain/lab/lab-step';
import { LIMITS } from '../model/limits';
import { listUpTo, wholeNumber } from '../model/schema';
import { DeckText } from './questions/kind';
import { KINDS } from './questions/kinds';
import type { SlideContent, SlideQuestion } from './slide';

const Seed = wholeNumber(0, 2 ** 32 - 1);

const search = {
  k: wholeNumber(1),
  seed: v.optional(Seed),
  effort: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
};

const DefenceSchema = v.variant('method', [
  v.object({
    method: v.literal('edits'),
    flips: listUpTo(LIMITS.drawnEdges, v.tuple([wholeNumber(), wholeNumber()])),
    falsePeople: v.optional(wholeNumber(0, MOST_IN_LAB_STEP)),
  }),
  v.object({ method: v.literal('distances'), l: wholeNumber(1), ...search }),
  v.object({ method: v.picklist(['degree', 'symmetry']), ...search }),
  v.object({ method: v.literal('noise'), epsilon: v.pipe(v.number(), v.minValue(0)), seed: v.optional(Seed) }),
]);

/** Changes by hand name people by number, and a students' copy may reorder them. */
const AttackDefenceSchema = v.optional(
  v.pipe(
    DefenceSchema,
    v.check(({ method }) => method !== 'edits'),
  ),
);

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
  v.object({
    kind: v.literal('attack'),
    seed: Seed,
    victims: v.array(v.string()),
    accounts: wholeNumber(1),
    defence: AttackDefenceSchema,
  }),
  v.object({ kind: v.literal('lab'), attacker: v.optional(v.picklist(ATTACKERS)), defence: v.optional(DefenceSchema) }),
  v.object({ kind: v.literal('lesson'), id: DeckText }),
]);

export const QuestionSchema: v.GenericSchema<unknown, SlideQuestion> = v.variant(
  'kind',
  Object.values(KINDS).map(({ schema }) => schema),
);
