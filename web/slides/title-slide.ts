import { hasPicture, type ResolvedSlide } from './resolved';

const MOST_LINES = 5;
const LONGEST_LINE = 100;
/** A list, a quotation, a table, code or a formula. */
const BODY_TEXT = /^([-+*] |\d+[.)] |>|```)|[|$]/;

/** Whether the slide is only a first-level heading and a few short lines, such as a subtitle and a name. */
export function isTitleSlide(slide: ResolvedSlide): boolean {
  if (hasPicture(slide) || slide.question || slide.image) return false;
  const [first, ...rest] = (slide.text ?? '').split('\n').flatMap((line) => line.trim() || []);
  const isShort = (line: string): boolean => line.length <= LONGEST_LINE && !BODY_TEXT.test(line);
  return first?.startsWith('# ') === true && rest.length < MOST_LINES && rest.every(isShort);
}
