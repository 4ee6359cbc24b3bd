// Decides what students with networks of their own get of the teacher's caption and wording.
// Marking does this in a worker, so only the warnings are translated.
import { t } from '@lingui/core/macro';
import { looksLikeNumber } from '../i18n/names';
import { namesOf } from '../model/network';
import { canVary } from './generators/generator';
import { type Placeholder, placeholdersOf, wordingUses } from './placeholders';
import type { Slide, SlideQuestion } from './slide';

/** Why a text cannot go to another network. */
type Obstacle =
  | { readonly kind: 'name' | 'number'; readonly found: string }
  | { readonly kind: 'missing'; readonly placeholder: Placeholder }
  | { readonly kind: 'other-picture' | 'unknown-names' };

/** A text for any network. It is empty if there is an obstacle. */
interface Adapted {
  readonly text: string;
  readonly obstacle?: Obstacle;
}

/** A letter or digit of a script that puts spaces between words. In the others, a name can touch any letter. */
const WORD_CHARACTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}])[\p{L}\p{M}\p{N}]`;
const [STARTS_WORD, ENDS_WORD] = [new RegExp(`^${WORD_CHARACTER}`, 'u'), new RegExp(`${WORD_CHARACTER}$`, 'u')];

const DIGITS = /\p{N}+(?:[.,]\p{N}+)*/u;
const NUMBER_WORD =
  /\b(?:two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|dozen|both|pairs?|(?:one|single) (?:\w+ )?(?:attacker|link|friend|neighbou?r|person|crowd))\b/i;
/** Every variant of these kinds is about one attacker. */
const ABOUT_ONE_ATTACKER = ['mu', 'guarantee', 'defend'];

/** The places where `word` stands in the text, and is not part of a longer word. */
function placesOf(word: string, text: string): number[] {
  const places: number[] = [];
  for (let at = word ? text.indexOf(word) : -1; at >= 0; at = text.indexOf(word, at + word.length)) {
    const runsLeft = STARTS_WORD.test(word) && ENDS_WORD.test(text.slice(0, at));
    const runsRight = ENDS_WORD.test(word) && STARTS_WORD.test(text.slice(at + word.length));
    if (!runsLeft && !runsRight) places.push(at);
  }
  return places;
}

const hasWord = (text: string, word: string): boolean => placesOf(word, text).length > 0;

/** By the whole name in any case, or by a part such as a surname. A single letter counts only as it is written. */
function isNamedIn(text: string, name: string): boolean {
  const whole = name.normalize();
  const parts = whole.split(/[\s,._-]+/).filter((part) => part.length > 2);
  return (
    [whole, ...parts].some((word) => hasWord(text, word)) ||
    (whole.length > 1 && hasWord(text.toLowerCase(), whole.toLowerCase()))
  );
}

const withoutPlaceholders = (text: string, question: SlideQuestion | undefined): string =>
  placeholdersOf(question).reduce((rest, placeholder) => rest.replaceAll(placeholder, '{}'), text);

/** The people whom the slide's caption, wording or text names. They are sorted, so their order says nothing about the network. */
export function namesInText({ doc, caption, question, text: body = '' }: Slide): string[] {
  const text = withoutPlaceholders(`${caption}\n${question?.wording ?? ''}\n${body}`.normalize(), question);
  return doc.network.names.filter((name) => isNamedIn(text, name)).sort();
}

/** A number or a single letter may mean anything, and a part of somebody else's name may mean that person. */
function isUnmistakable(name: string, names: readonly string[]): boolean {
  return name.length > 1 && !looksLikeNumber(name) && !names.some((other) => other !== name && hasWord(other, name));
}

function replaceWord(text: string, word: string, placeholder: Placeholder): string {
  return placesOf(word.normalize(), text).reduceRight(
    (result, at) => result.slice(0, at) + placeholder + result.slice(at + word.normalize().length),
    text,
  );
}

/** Replaces a list of all the attackers, in any order. */
function replaceAttackers(text: string, attackers: readonly string[]): string {
  if (!attackers.every((name) => placesOf(name.normalize(), text).length === 1)) return text;
  const marked = attackers.reduce((result, name) => replaceWord(result, name, '{attackers}'), text);
  const list = new RegExp(`\\{attackers\\}(?:(?:,? and | & |, )\\{attackers\\}){${attackers.length - 1}}`);
  return list.test(marked) ? marked.replace(list, '{attackers}') : text;
}

/** Replaces the question's own number, where a formula shows that it is meant. */
function replaceNumber(text: string, question: SlideQuestion): string {
  const replace = (before: string, number: number, placeholder: Placeholder): string =>
    text.replace(new RegExp(`(?<!\\p{L})(${before})\\s?${number}(?![.,]?\\p{N})`, 'gu'), (found) =>
      found.replace(/\d+$/, placeholder),
    );
  if (question.kind === 'guarantee') return replace('[ℓl] ?=|\\(k,', question.l, '{l}');
  if (question.kind === 'next-step' && question.algorithm === 'I') return replace('k ?=', question.k, '{k}');
  if (question.kind !== 'reach') return text;
  return replace(question.series === 'exactly' ? '[kμ] ?=' : 'k ?=|μ ?(?:≥|>=)', question.k, '{k}');
}

function withPlaceholders(typed: string, { doc }: Slide, question: SlideQuestion, names: readonly string[]): string {
  const [text, known] = [replaceNumber(typed.normalize(), question), placeholdersOf(question)];
  // A text that names the person and the attackers probably says how they are linked. So only the person is replaced.
  if ('person' in question && known.includes('{person}'))
    return isUnmistakable(question.person, names) ? replaceWord(text, question.person, '{person}') : text;
  const attackers = namesOf(doc.network, doc.attackers);
  const mayReplace =
    known.includes('{attackers}') && attackers.length > 0 && attackers.every((name) => isUnmistakable(name, names));
  return mayReplace ? replaceAttackers(text, attackers) : text;
}

const blocked = (obstacle: Obstacle): Adapted => ({ text: '', obstacle });

function adapted(typed: string, slide: Slide, question: SlideQuestion): Adapted {
  if (typed.trim() === '') return { text: '' };
  const names = question.kind === 'find' && question.distances ? question.named : namesInText(slide);
  if (!names) return blocked({ kind: 'unknown-names' });
  const text = withPlaceholders(typed, slide, question, names);
  const rest = withoutPlaceholders(text, question);
  const name = names.find((candidate) => isNamedIn(rest, candidate));
  if (name !== undefined) return blocked({ kind: 'name', found: name });
  const counted = ABOUT_ONE_ATTACKER.includes(question.kind) ? rest.replace(/(one|single) attacker/gi, '') : rest;
  const [number] = DIGITS.exec(counted) ?? NUMBER_WORD.exec(counted) ?? [];
  return number === undefined ? { text } : blocked({ kind: 'number', found: number });
}

/** What a student must be told to answer, because the variant changes it and the picture does not show it. */
function neededFor(question: SlideQuestion): Placeholder | undefined {
  if (question.kind === 'find') return '{distances}';
  if (question.kind === 'reach') return '{k}';
  if (question.kind === 'make-safe') return '{changes}';
  return question.kind === 'guarantee' && question.l > 1 ? '{l}' : undefined;
}

/** A variant shows only its network, and not the chart or the steps that such a caption is about. */
export const captionsOtherPicture = ({ question, exhibit, caption }: Slide): boolean =>
  canVary(question) && exhibit.kind !== 'network' && caption.trim() !== '';

/** The caption and wording of a slide, as they are true on any network. */
export function wordsForVariant(slide: Slide, question: SlideQuestion): { caption: Adapted; wording: Adapted } {
  const caption = captionsOtherPicture(slide)
    ? blocked({ kind: 'other-picture' })
    : adapted(slide.caption, slide, question);
  const wording = adapted(question.wording ?? '', slide, question);
  const placeholder = neededFor(question);
  const isIncomplete =
    placeholder &&
    wording.text &&
    !caption.text.includes(placeholder) &&
    !wordingUses(slide, wording.text, placeholder);
  return { caption, wording: isIncomplete ? blocked({ kind: 'missing', placeholder }) : wording };
}

/** The slide's text, if it is true on any network as it stands. It has no placeholders. */
export function textForVariant(slide: Slide, question: SlideQuestion): string | undefined {
  const { text = '' } = slide;
  return text && adapted(text, slide, question).text === text.normalize() ? text : undefined;
}

function explain(obstacle: Obstacle): string {
  switch (obstacle.kind) {
    case 'name':
      return t`It names “${{ name: obstacle.found }}”, who belongs to this network. Use a placeholder, or remove the name.`;
    case 'number':
      return t`It says “${{ number: obstacle.found }}”, which may be wrong on another network. Use a placeholder, or remove the number.`;
    case 'missing':
      return t`It needs ${{ placeholder: obstacle.placeholder }}, because that value is different on each student’s network.`;
    case 'other-picture':
      return t`They see only their network, and not the rest of what this slide shows.`;
    case 'unknown-names':
      return t`It may name people whose names were removed from this copy.`;
  }
}

/** Tells the teacher where students with their own networks do not get the slide's text as it was typed. */
export function slideWordingWarnings(slide: Slide): string[] {
  const { question } = slide;
  if (!canVary(question)) return [];
  const { caption, wording } = wordsForVariant(slide, question);
  const isChanged = ({ text }: Adapted, typed = ''): boolean => text !== '' && text !== typed.normalize();
  return [
    caption.obstacle &&
      t`Students with their own networks do not get your caption. ${{ reason: explain(caption.obstacle) }}`,
    isChanged(caption, slide.caption) &&
      t`Students with their own networks get your caption as “${{ text: caption.text }}”. Check that this is true on any network.`,
    wording.obstacle &&
      t`Students with their own networks get the usual task instead of your wording. ${{ reason: explain(wording.obstacle) }}`,
    isChanged(wording, question.wording) &&
      t`Students with their own networks get your wording as “${{ text: wording.text }}”. Check that this is true on any network.`,
    slide.text?.trim() && !textForVariant(slide, question)
      ? t`Students with their own networks do not get this slide’s text, because it has a name or a number that may be wrong on another network. Put the text on a slide of its own.`
      : undefined,
    (slide.image || slide.second) &&
      t`Students with their own networks do not get this slide’s image or second network. Put them on a slide of their own.`,
  ].filter((warning) => typeof warning === 'string');
}

/** The same for a whole deck. It matters only if students get their own networks. */
export function wordingWarnings(slides: readonly Slide[]): string[] {
  return slides.flatMap((slide, index) =>
    slideWordingWarnings(slide).map((warning) => t`Slide ${{ number: index + 1 }}: ${warning}`),
  );
}
