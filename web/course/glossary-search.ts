import { translate } from '../i18n/translate';
import { GLOSSARY, type GlossaryEntry } from './glossary';

/** Ignores what people write in several ways: "anti-resolving", "adim_k", "(k, l)" for "(k,ℓ)", ">=" for "≥". */
function searchable(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('>=', '≥')
    .replace(/[\p{P}\p{M}\s]/gu, '');
}

/** First the entries whose plain word or formal term contains `query`, and then those whose meaning does. */
export function searchGlossary(query: string): GlossaryEntry[] {
  const wanted = searchable(query);
  const entries = Object.values<GlossaryEntry>(GLOSSARY);
  const having = (...fields: (keyof GlossaryEntry)[]): GlossaryEntry[] =>
    entries.filter((entry) =>
      fields.flatMap((field) => entry[field] ?? []).some((message) => searchable(translate(message)).includes(wanted)),
    );
  return [...new Set([...having('word', 'paper'), ...having('meaning')])];
}
