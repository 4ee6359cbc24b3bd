import { msg, plural } from '@lingui/core/macro';
import { activeLocale } from './locale';
import { type Named, partsOf, type RichText } from './rich-text';
import { rich } from './translate';

const STYLES = {
  and: { type: 'conjunction' },
  or: { type: 'disjunction' },
  commas: { type: 'conjunction', style: 'narrow' },
} as const;

const formats = new Map<string, Intl.ListFormat>();

/** "A, B and C", "A, B or C" or "A, B, C", as the locale writes it. */
export function listOf(items: readonly RichText[], style: keyof typeof STYLES = 'and'): RichText {
  const { tag, transform } = activeLocale();
  const format = formats.get(`${tag} ${style}`) ?? new Intl.ListFormat(tag, STYLES[style]);
  formats.set(`${tag} ${style}`, format);
  return format
    .formatToParts(items.map((_, index) => String(index)))
    .flatMap(({ type, value }) =>
      partsOf(type === 'element' ? (items[Number(value)] ?? '') : (transform?.(value) ?? value)),
    );
}

/** "A, B and C", or with more than `most` items, "A, B and 12 more". */
export function shortList<Item>(items: readonly Item[], show: (item: Item) => RichText, most = 6): RichText {
  const shown = items.slice(0, items.length > most ? most - 1 : most).map(show);
  const hidden = items.length - shown.length;
  return listOf(hidden > 0 ? [...shown, rich(msg`${plural(hidden, { one: '# more', other: '# more' })}`)] : shown);
}

/** People by name: "Ines, Omar and Yuki", or "Ines, Omar and 12 more". */
export function who({ names }: Named, people: number | readonly number[], most = 6): RichText {
  const mention = (node: number): RichText => [{ kind: 'person', node, name: names[node] ?? '' }];
  return typeof people === 'number' ? mention(people) : shortList(people, mention, most);
}

/** Whole sentences, one after the other. Empty ones are left out. */
export function sentences(...items: readonly (RichText | false | undefined)[]): RichText {
  return joined(
    items.flatMap((item) => (item && item.length > 0 ? [item] : [])),
    ' ',
  );
}

/** For a separator that is the same in every language, such as " · ". */
export function joined(items: readonly RichText[], separator: string, lastSeparator = separator): RichText {
  return items.flatMap((item, index) => [
    ...(index === 0 ? [] : [index === items.length - 1 ? lastSeparator : separator]),
    ...partsOf(item),
  ]);
}
