// Each student's own version of a question. Marking makes it again, so a released version must never change.
import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { placesFor } from '../examples/laid-out';
import { InputError } from '../model/errors';
import type { Rng } from '../model/rng';
import { canVary, type Generator, type Generators } from './generators/generator';
import { VERSION_1 } from './generators/version-1';
import type { Slide, SlideQuestion } from './slide';
import { textForVariant, wordsForVariant } from './wording';

export type VariantsVersion = 1 | 2;
export const NEWEST_VARIANTS = 2;

interface Version extends Generators {
  /** Whether students get the teacher's caption and wording. Texts of version 1 were not written for other networks. */
  readonly keepsWords: boolean;
}

/** To change a generator, add a version. It copies the one before, and replaces that generator with one from a new file. */
const VERSIONS: Record<VariantsVersion, Version> = {
  1: { ...VERSION_1, keepsWords: false },
  2: { ...VERSION_1, keepsWords: true },
};

/** The slide's question on a network of its own, about as large as the slide's. Slides that cannot vary stay as they are. */
export async function varied(ask: EngineClient, slide: Slide, rng: Rng, version: VariantsVersion): Promise<Slide> {
  const { question, doc, names, crowds } = slide;
  if (!canVary(question)) return slide;
  const { networks, questions, keepsWords } = VERSIONS[version];
  const words = keepsWords ? wordsForVariant(slide, question) : undefined;
  // The cast is safe, because each generator is listed under the kind that it takes.
  const generate = questions[question.kind] as Generator<SlideQuestion>;
  const text = textForVariant(slide, question);
  const lot = rng.below(100);
  for await (const network of networks(ask, doc.network.names.length, rng)) {
    const fresh = { ...network, knowledge: doc.knowledge };
    const variant = await generate(ask, fresh, question, rng, lot);
    if (variant)
      return {
        doc: { ...fresh, network: variant.network ?? fresh.network, attackers: variant.attackers },
        caption: words?.caption.text ?? '',
        names: names || question.kind === 'find',
        crowds,
        ...(text && { text }),
        ...(slide.plainDollars && { plainDollars: true }),
        exhibit: { kind: 'network' },
        question: { ...variant.question, wording: words?.wording.text || undefined },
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
