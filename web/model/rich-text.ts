// Sentences in which people's names are set apart, so that a name such as "8" is never read as a count or a distance.
import type { Network } from './network';
import { formatNumber } from './words';

export interface Mention {
  readonly kind: 'person';
  readonly node: number;
  readonly name: string;
}

/** A string is shown as it is, so users' text is safe anywhere in a sentence. */
export type Part = string | Mention | { readonly kind: 'symbol' | 'sub' | 'sup'; readonly text: string };
export type RichText = string | readonly Part[];

const partsOf = (words: RichText): readonly Part[] => (typeof words === 'string' ? [words] : words);

/** Our own text, in which μ, ℓ and `k_{opt}` are symbols, `x_{y}` is a subscript and `x^{y}` a superscript. */
export function notation(text: string): Part[] {
  return text.split(/(μ|ℓ|k_\{opt\}|[_^]\{[^}]*\})/).map((piece, index): Part => {
    if (index % 2 === 0) return piece;
    if (!/^[_^]/.test(piece)) return { kind: 'symbol', text: piece };
    return { kind: piece.startsWith('_') ? 'sub' : 'sup', text: piece.slice(2, -1) };
  });
}

/** A template whose own text is read as `notation`, and whose values are put in as they are. */
export function say(chunks: TemplateStringsArray, ...values: readonly (RichText | number)[]): RichText {
  return chunks.flatMap((chunk, index) => {
    const value = values[index] ?? [];
    return [...notation(chunk), ...(typeof value === 'number' ? [formatNumber(value)] : partsOf(value))];
  });
}

export function joined(items: readonly RichText[], separator: string, lastSeparator = separator): RichText {
  return items.flatMap((item, index) => [
    ...(index === 0 ? [] : [index === items.length - 1 ? lastSeparator : separator]),
    ...partsOf(item),
  ]);
}

/** "A, B or C". */
export const either = (items: readonly RichText[]): RichText => joined(items, ', ', ' or ');

/** "Ana and Ben, then Cleo". */
export function whoInTurn(network: Network, rounds: readonly (readonly number[])[]): RichText {
  return joined(
    rounds.map((round) => who(network, round)),
    ', then ',
  );
}

/** "Ines, Omar and Yuki", or "Ines, Omar and 12 more". */
export function who({ names }: Network, people: number | readonly number[], most = 6): RichText {
  const nodes = typeof people === 'number' ? [people] : people;
  const named = nodes.slice(0, nodes.length > most ? most - 1 : most);
  const items = named.map((node): RichText => [{ kind: 'person', node, name: names[node] ?? '' }]);
  if (named.length < nodes.length) items.push(`${formatNumber(nodes.length - named.length)} more`);
  return joined(items, ', ', ' and ');
}

/** Whether a name could be taken for a count, a distance or a fingerprint. */
function looksLikeNumber(name: string): boolean {
  return /^[(+−-]?[\d∞][\d∞.,\s]*\)?$/.test(name);
}

/** A name as the picture and the chips show it. */
export function nameTag(name: string): string {
  return looksLikeNumber(name) ? `#${name}` : name;
}

/** A name where it cannot be set apart by its look. */
export function spokenName(name: string): string {
  if (name === '') return 'somebody';
  return looksLikeNumber(name) ? `person ${name}` : name;
}

/** For a screen reader, a notice or paper. */
export function plain(words: RichText): string {
  return partsOf(words).reduce<string>((text, part) => {
    if (typeof part === 'string') return text + part;
    if (part.kind !== 'person')
      return text + { sub: '_', sup: '^', symbol: '' }[part.kind] + part.text.replace('_{opt}', '_opt');
    const spoken = spokenName(part.name);
    const opens = spoken !== part.name && /(^|[.?!] )$/.test(text);
    return text + (opens ? spoken.charAt(0).toUpperCase() + spoken.slice(1) : spoken);
  }, '');
}

/** Turns the names that stand in free text into mentions. Numbers and single letters are left, as they may mean anything. */
export function mentioning({ names }: Network, words: RichText): RichText {
  const nodes = new Map(names.map((name, node) => [name, node]));
  return partsOf(words).flatMap((part) => {
    if (typeof part !== 'string') return [part];
    return part.split(/([\p{L}\d]+)/u).map((name): Part => {
      const node = name.length > 1 && !looksLikeNumber(name) ? nodes.get(name) : undefined;
      return node === undefined ? name : { kind: 'person', node, name };
    });
  });
}
