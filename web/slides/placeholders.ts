// Placeholders such as {person} in a teacher's caption and wording. They are stored in decks, so they are never translated.
import { t } from '@lingui/core/macro';
import { texOfText } from '../i18n/formulas';
import { who } from '../i18n/lists';
import { mentioning } from '../i18n/names';
import { formatNumber } from '../i18n/numbers';
import { partsOf, type RichText } from '../i18n/rich-text';
import { plain, rich, spokenName } from '../i18n/translate';
import { KNOWLEDGE } from './questions/make-safe';
import type { Slide, SlideQuestion } from './slide';
import { withFormulas } from './typed-formulas';

export type Placeholder = '{person}' | '{attackers}' | '{distances}' | '{k}' | '{l}' | '{changes}' | '{knowledge}';

/** Splitting a text at this keeps the braces as pieces of their own. */
export const BRACES = /(\{[a-z]+\})/;

/** None of them stands for an answer. So the guarantee has no {k}. */
export function placeholdersOf(question: SlideQuestion | undefined): Placeholder[] {
  switch (question?.kind) {
    case undefined:
      return [];
    case 'find':
      return ['{person}', '{distances}', '{attackers}'];
    case 'single-out':
      return ['{person}'];
    case 'reach':
      return ['{k}'];
    case 'guarantee':
      return ['{l}'];
    case 'next-step':
      if (question.algorithm === 'II') return ['{attackers}'];
      return ['{attackers}', question.algorithm === 'I' ? '{k}' : '{person}'];
    case 'defend':
      return [];
    case 'make-safe':
      return ['{changes}', '{knowledge}'];
    case 'mu':
    case 'choice':
    case 'poll':
    case 'free':
      return ['{attackers}'];
  }
}

function valueFor(placeholder: Placeholder, { doc, question }: Slide, distances: RichText): RichText {
  if (placeholder === '{attackers}')
    return doc.attackers.length > 0 ? who(doc.network, doc.attackers, Infinity) : t`nobody`;
  if (placeholder === '{distances}' || !question) return distances;
  if (placeholder === '{k}' && 'k' in question) return formatNumber(question.k);
  if (placeholder === '{l}' && 'l' in question) return formatNumber(question.l);
  if (question.kind === 'make-safe')
    return placeholder === '{changes}' ? formatNumber(question.most) : rich(KNOWLEDGE[question.attacker]);
  if (!('person' in question)) return placeholder;
  // A chip highlights its person, which would give away the one to find.
  if (question.kind === 'find') return spokenName(question.person);
  return who(doc.network, doc.network.names.indexOf(question.person));
}

/**
 * A teacher's text with its placeholders filled in. Other braces stay as they are.
 * With `linksNames`, names that the teacher typed become chips too. `distances` come from the resolved question.
 */
export function filledIn(slide: Slide, text: string, linksNames: boolean, distances: RichText = ''): RichText {
  const known = placeholdersOf(slide.question);
  const typed = (piece: string): RichText => (linksNames ? mentioning(slide.doc.network, piece) : piece);
  if (!known.some((placeholder) => text.includes(placeholder))) return typed(text);
  return text.split(BRACES).flatMap((piece) => {
    const placeholder = known.find((name) => name === piece);
    if (!placeholder) return partsOf(typed(piece));
    const value = valueFor(placeholder, slide, distances);
    // The pictures of an attack renumber the people, so a chip would highlight somebody else.
    return partsOf(slide.exhibit.kind === 'attack' ? plain(value) : value);
  });
}

/** In a formula, braces that touch a command, "_", "^" or "}" belong to TeX, as in adim_{k} and \frac{k}{l}. */
const BRACES_IN_TEX = /(?<![_^}a-zA-Z])\{[a-z]+\}/g;

/** Like `filledIn`, for a question's wording, which may have formulas. */
export function filledWording(slide: Slide, text: string, linksNames: boolean, distances: RichText = ''): RichText {
  const words = withFormulas(slide, text, (piece) => filledIn(slide, piece, linksNames, distances));
  if (typeof words === 'string') return words;
  function asTex(braces: string): string {
    const value = plain(filledIn(slide, braces, false, distances));
    return value === braces ? braces : texOfText(value);
  }
  return words.map((part) =>
    typeof part !== 'string' && part.kind === 'formula'
      ? { ...part, tex: part.tex.replace(BRACES_IN_TEX, asTex) }
      : part,
  );
}

/** Whether `filledWording` would fill this placeholder in. */
export const wordingUses = (slide: Slide, text: string, placeholder: Placeholder): boolean =>
  partsOf(withFormulas(slide, text)).some((part) =>
    typeof part === 'string'
      ? part.includes(placeholder)
      : part.kind === 'formula' && part.tex.match(BRACES_IN_TEX)?.includes(placeholder),
  );
