// Builds a slide's Markdown from messages. Formulas are placeholders, so a translation cannot break them.
import { tex } from '../../i18n/formulas';
import type { Part } from '../../i18n/rich-text';
import { type Message, rich } from '../../i18n/translate';

/** Letters that many messages use. */
export const [S, k, l, n, v] = [tex`S`, tex`k`, tex`\ell`, tex`n`, tex`v`];

function markdownOf(part: Part): string {
  if (typeof part === 'string') return part.replace(/[\\$*_`[\]]/g, '\\$&');
  if (part.kind === 'formula') return part.isDisplayed ? `\n\n$$${part.tex}$$\n\n` : `$${part.tex}$`;
  if (part.kind === 'tag') return `**${part.content.map(markdownOf).join('')}**`;
  return part.kind === 'symbol' ? part.text : part.name;
}

const line = (message: Message): string => rich(message).map(markdownOf).join('').trim();

export const bullets = (...items: Message[]): string => items.map((item) => `- ${line(item)}`).join('\n');

export const numbered = (...items: Message[]): string =>
  items.map((item, index) => `${index + 1}. ${line(item)}`).join('\n');

/** A block is a paragraph, or a list from the functions above. */
export const headed = (heading: Message, ...blocks: (Message | string)[]): string =>
  [`# ${line(heading)}`, ...blocks.map((block) => (typeof block === 'string' ? block : line(block)))].join('\n\n');
