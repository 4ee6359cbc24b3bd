import type { KindName, QuestionOf, SlideQuestion } from '../slide';
import { CHOICE } from './choice';
import { DEFEND } from './defend';
import { FIND } from './find';
import { FREE } from './free';
import { GUARANTEE } from './guarantee';
import type { Kind } from './kind';
import { MAKE_SAFE } from './make-safe';
import { MU } from './mu';
import { NEXT_STEP } from './next-step';
import { POLL } from './poll';
import { REACH } from './reach';
import { SINGLE_OUT } from './single-out';

export const KINDS: { readonly [Name in KindName]: Kind<QuestionOf<Name>> } = {
  find: FIND,
  mu: MU,
  'single-out': SINGLE_OUT,
  reach: REACH,
  guarantee: GUARANTEE,
  'next-step': NEXT_STEP,
  defend: DEFEND,
  'make-safe': MAKE_SAFE,
  choice: CHOICE,
  poll: POLL,
  free: FREE,
};

/** The cast is safe, because each kind is listed under the name that its questions have. */
export function kindOf({ kind }: Pick<SlideQuestion, 'kind'>): Kind<SlideQuestion> {
  return KINDS[kind] as Kind<SlideQuestion>;
}
