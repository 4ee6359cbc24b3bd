// Each student's own version of a question. Marking makes it again, so the results must never change.
import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { toGraph } from '../engine/types';
import { placesFor } from '../examples/laid-out';
import { type Doc, newDoc } from '../model/document';
import { InputError } from '../model/errors';
import { nameNumber } from '../model/names';
import type { Rng } from '../model/rng';
import { kindOf } from './questions/kinds';
import type { Slide } from './slide';

const SIZES = { least: 7, most: 11 };
const MOST_TRIES = 3000;

/** A connected network of named people, not yet laid out. */
export async function freshNetwork(ask: EngineClient, size: number, rng: Rng): Promise<Doc> {
  for (;;) {
    const seed = rng.below(2 ** 31);
    const recipe =
      rng.below(3) === 0
        ? { family: 'watts-strogatz', parameters: [size, 4, 0.25] }
        : { family: 'erdos-renyi', parameters: [size, 3 / size] };
    const { edges } = await ask('generate', { ...recipe, seed });
    const names = rng
      .shuffled([...Array(26).keys()])
      .slice(0, size)
      .map(nameNumber);
    const network = { names, edges };
    if (edges.length <= 2 * size && (await ask('components', { graph: toGraph(network) })).length === 1)
      return newDoc(t`Your network`, network, null);
  }
}

/** The slide's question on a network of its own, about as large as the slide's. Slides that cannot vary stay as they are. */
export async function varied(ask: EngineClient, slide: Slide, rng: Rng): Promise<Slide> {
  const { question, doc, names, crowds } = slide;
  const vary = question && kindOf(question).vary;
  if (!vary) return slide;
  const size = Math.max(SIZES.least, Math.min(SIZES.most, doc.network.names.length));
  const lot = rng.below(100);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    // Some tasks are rare at one size, so a long search tries the others.
    const fresh = {
      ...(await freshNetwork(ask, tries < 100 ? size : SIZES.least + (tries % 4), rng)),
      knowledge: doc.knowledge,
    };
    const variant = await vary(ask, fresh, question, rng, lot);
    // The teacher's words may name people who are not in this network.
    if (variant)
      return {
        doc: { ...fresh, attackers: variant.attackers },
        caption: '',
        names: names || question.kind === 'find',
        crowds,
        exhibit: { kind: 'network' },
        question: { ...variant.question, wording: undefined },
      };
  }
  throw new InputError(
    msg`No fair variant of this question was found. Turn variants off, or ask another kind of question.`,
  );
}

export async function placed(ask: EngineClient, slide: Slide): Promise<Slide> {
  const { doc } = slide;
  return doc.positions ? slide : { ...slide, doc: { ...doc, positions: await placesFor(ask, doc.network) } };
}
