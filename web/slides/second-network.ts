// What a slide with two networks shows of the second. A question is always about the first.
import { BARE, type Step } from '../explain/step';
import { ignoresAttackers, isInWords } from './content';
import type { ResolvedSlide } from './resolved';
import type { Slide } from './slide';

/** The second network until the question is answered. It is undefined where its links could be the answer. */
export function secondWhileAsked(slide: Slide): Step | undefined {
  const kind = slide.question?.kind;
  if (kind === 'defend' || kind === 'make-safe') return undefined;
  if (ignoresAttackers(slide)) return BARE;
  return { hidesCrowds: !isInWords(slide) || slide.crowds !== 'shown', hidesNames: kind === 'find' };
}

/** It hides whatever `first` hides of the first network. `isOpen` says that a question is not answered yet. */
export function secondStep(slide: ResolvedSlide, first: Step, isOpen: boolean): Step | undefined {
  const own = isOpen ? slide.secondWhileAsked : {};
  if (!slide.second || !own) return undefined;
  return { ...own, hidesCrowds: own.hidesCrowds || first.hidesCrowds, hidesNames: own.hidesNames || first.hidesNames };
}
