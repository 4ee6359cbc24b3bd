// What the teacher is told about slides that would answer another slide's question.
import { plural, t } from '@lingui/core/macro';
import { listOf } from '../i18n/lists';
import { formatNumber } from '../i18n/numbers';
import { plain } from '../i18n/translate';
import type { Deck } from './deck';
import { isLeftOut, type Leak, leaksIn } from './leaks';

function leaksAmong(deck: Deck, onlyQuestions: boolean): Leak[] {
  return leaksIn(deck).filter(({ telling }) => !onlyQuestions || deck.slides[telling]?.question);
}

function warningOf({ telling, asked, what }: Leak): string {
  const [revealingSlide, questionSlide] = [telling + 1, asked + 1];
  switch (what) {
    case 'names':
    case 'person':
      return t`Slide ${revealingSlide} gives away slide ${questionSlide}: it shows the same network, with the name of the person to find. Use another network for one of them.`;
    case 'links':
      return t`Slide ${revealingSlide} gives away slide ${questionSlide}: it shows the same network, with the links of a defence. Use another network for one of them.`;
    case 'joined':
      return t`Slide ${revealingSlide} may give away slide ${questionSlide}: it shows the same attackers, and some more. Use another network for one of them.`;
    case 'follows':
      return t`Slide ${revealingSlide} may give away slide ${questionSlide}: it is the next slide, and it shows results on the same network. If it shows the answer, choose “Leave out of sheets and homework” for it.`;
    default:
      return t`Slide ${revealingSlide} may give away slide ${questionSlide}: it shows results for the same network during its own question. Hide those results, or use another network for one of them.`;
  }
}

/** A warning for each answer that students can still see on another slide, because it cannot be withheld. */
export function giveAways(deck: Deck, onlyQuestions = false): string[] {
  return leaksAmong(deck, onlyQuestions)
    .filter(({ isWithheld }) => !isWithheld)
    .map(warningOf);
}

const numbersOf = (indexes: readonly number[]): string =>
  plain(listOf(indexes.map((index) => formatNumber(index + 1))));

/** What students do not get, and why. */
export function withheldNotes(deck: Deck, onlyQuestions = false): string[] {
  const withheld = leaksAmong(deck, onlyQuestions).filter(({ isWithheld }) => isWithheld);
  const notes = [...deck.slides.keys()].flatMap((index) =>
    (['names', 'results'] as const).flatMap((kind) => {
      const telling = withheld
        .filter(({ asked, what }) => asked === index && what === kind)
        .map((leak) => leak.telling);
      if (telling.length === 0) return [];
      const [count, slides, questionSlide] = [telling.length, numbersOf(telling), index + 1];
      return kind === 'names'
        ? t`Students get ${plural(count, { one: `slide ${slides}`, other: `slides ${slides}` })} without names, because the names would give away slide ${questionSlide}.`
        : t`Students get ${plural(count, { one: `slide ${slides}`, other: `slides ${slides}` })} without results, because the results could give away slide ${questionSlide}.`;
    }),
  );
  const leftOut = onlyQuestions ? [] : deck.slides.flatMap((slide, index) => (isLeftOut(slide) ? index : []));
  const [count, slides] = [leftOut.length, numbersOf(leftOut)];
  return [
    ...notes,
    ...(notes.length > 0 ? [t`Your captions stay as they are, so check that they give no answer away.`] : []),
    ...(count > 0
      ? [t`Students do not get ${plural(count, { one: `slide ${slides}`, other: `slides ${slides}` })}.`]
      : []),
  ];
}
