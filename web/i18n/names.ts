import { type Named, type Part, partsOf, type RichText } from './rich-text';

/** Whether a name could be taken for a count, a distance or a fingerprint. */
export function looksLikeNumber(name: string): boolean {
  return /^[(+−-]?[\d∞][\d∞.,\s]*\)?$/.test(name);
}

/** A name as the picture and the chips show it. */
export function nameTag(name: string): string {
  return looksLikeNumber(name) ? `#${name}` : name;
}

/** Turns the names that stand in free text into mentions. Numbers and single letters are left, as they may mean anything. */
export function mentioning({ names }: Named, words: RichText): RichText {
  const nodes = new Map(names.map((name, node) => [name, node]));
  return partsOf(words).flatMap((part) => {
    if (typeof part !== 'string') return [part];
    return part
      .split(/([\p{L}\d]+)/u)
      .filter(Boolean)
      .map((name): Part => {
        const node = name.length > 1 && !looksLikeNumber(name) ? nodes.get(name) : undefined;
        return node === undefined ? name : { kind: 'person', node, name };
      });
  });
}
