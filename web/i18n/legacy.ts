// English that is assembled from fragments. It goes when its last user has whole messages.
import { joined, who } from './lists';
import { formatNumber } from './numbers';
import { type Part, partsOf, type RichText } from './rich-text';

export function notation(text: string): Part[] {
  return text.split(/(μ|ℓ|k_\{opt\}|[_^]\{[^}]*\})/).map((piece, index): Part => {
    if (index % 2 === 0) return piece;
    if (!/^[_^]/.test(piece)) return { kind: 'symbol', text: piece === 'k_{opt}' ? 'k_opt' : piece };
    return { kind: 'tag', tag: piece.startsWith('_') ? 'sub' : 'sup', content: [piece.slice(2, -1)] };
  });
}

/** "1 link", "1,200 links". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

export function people(count: number): string {
  return counted(count, 'person', 'people');
}

/** "Ines, Omar and Yuki", or "Ines, Omar and 12 more". */
export function listed(names: readonly string[], most = 6): string {
  const parts =
    names.length > most ? [...names.slice(0, most - 1), `${formatNumber(names.length - most + 1)} more`] : names;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

/** The verb or pronoun for one, or for several. */
export function agreeing(count: number, one: string, several: string): string {
  return count === 1 ? one : several;
}

/** A template whose own text is read as `notation`, and whose values are put in as they are. */
export function say(chunks: TemplateStringsArray, ...values: readonly (RichText | number)[]): RichText {
  return chunks.flatMap((chunk, index) => {
    const value = values[index] ?? [];
    return [...notation(chunk), ...(typeof value === 'number' ? [formatNumber(value)] : partsOf(value))];
  });
}

/** "A, B or C". */
export const either = (items: readonly RichText[]): RichText => joined(items, ', ', ' or ');

/** "Ana and Ben, then Cleo". */
export function whoInTurn(network: { names: readonly string[] }, rounds: readonly (readonly number[])[]): RichText {
  return joined(
    rounds.map((round) => who(network, round)),
    ', then ',
  );
}
