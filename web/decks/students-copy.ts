// The copy of a deck that students get as homework. It has the same slides in the same order.
import { t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { EMPTY_DOC } from '../model/document';
import { comesAfterAnswer, ignoresAttackers, isInWords } from '../slides/content';
import { kindOf } from '../slides/questions/kinds';
import { secondWhileAsked } from '../slides/second-network';
import { newSlide, type Slide } from '../slides/slide';
import { withoutNames } from '../slides/without-names';
import { captionsOtherPicture } from '../slides/wording';
import { type Deck, withoutNotes } from './deck';
import { homeworkId } from './homework';
import { holdsNameToFind, isLeftOut, victimOf, withoutContent, withoutLeaks } from './leaks';

async function withoutKey(ask: EngineClient, slide: Slide): Promise<Slide> {
  const { question, doc } = slide;
  if (!question) return slide;
  const masked: Slide = {
    ...(comesAfterAnswer(slide) ? withoutContent(slide) : slide),
    // The attackers that the teacher left in the picture may be the answer.
    ...(ignoresAttackers(slide) && { doc: { ...doc, attackers: [] } }),
    // Showing the crowds of the picked attackers would tell the student whether the answer is right.
    ...(!isInWords(slide) && { crowds: 'hidden' }),
  };
  return (await kindOf(question).withoutKey?.(ask, masked, question)) ?? masked;
}

/** Names that are only hidden would still be in the link. They stay where the slide's content speaks of people. */
function withoutNamesToFind(slide: Slide, deck: Deck): Slide {
  const { doc, names, exhibit, question } = slide;
  if (names || deck.variants || !['network', 'defence', 'lab', 'lesson'].includes(exhibit.kind)) return slide;
  if (question?.kind === 'find' || !deck.slides.some((asked) => holdsNameToFind(doc, asked))) return slide;
  return { ...slide, doc: withoutNames(doc, victimOf(slide)) };
}

/** The second network as students see it before they answer. What is only hidden would still be in the link. */
function withMaskedSecond(slide: Slide, deck: Deck): Slide {
  if (!slide.second) return slide;
  const step = slide.question ? secondWhileAsked(slide) : {};
  if (!step) return { ...slide, second: undefined };
  const second = { ...slide.second, ...step.preview };
  const losesNames = (step.hidesNames || !slide.names) && deck.slides.some((asked) => holdsNameToFind(second, asked));
  return { ...slide, second: losesNames ? withoutNames(second) : second };
}

/** It keeps the place of a slide that is left out, so that students and teacher count the slides alike. */
const placeholder = (): Slide =>
  newSlide(EMPTY_DOC, { caption: t`This slide is not shown here, because it would show you an answer.` });

export async function studentsCopy(ask: EngineClient, deck: Deck): Promise<Deck> {
  const slides: Slide[] = [];
  // The copy may lose a slide's content, and a variant could then not tell what the caption was about.
  const captioned = deck.slides.map((slide) =>
    deck.variants && captionsOtherPicture(slide) ? { ...slide, caption: '' } : slide,
  );
  for (const slide of withoutLeaks({ ...deck, slides: captioned }).slides) {
    if (isLeftOut(slide)) slides.push(placeholder());
    else
      slides.push(
        deck.feedback ? slide : withoutNamesToFind(await withoutKey(ask, withMaskedSecond(slide, deck)), deck),
      );
  }
  return withoutNotes({ ...deck, slides, homework: homeworkId(deck) });
}
